package org.espalier.study.designs;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.espalier.engine.RandomStream;
import org.espalier.synthesis.Draws;
import org.espalier.synthesis.Plan;
import org.espalier.synthesis.logic.Choice;
import org.espalier.synthesis.logic.Design;

/** Makes a design from two others: uniform crossover, then mutation, then the nearest design that the rules allow. */
final class Breeder {
    private static final double WIDEST_NUDGE = 0.3;

    /** How often a number moves a little rather than anywhere. */
    private static final double NEARBY = 0.7;

    private final Sampler sampler;
    private final RandomStream random;
    private final Map<Choice, int[]> genes = new LinkedHashMap<>();
    private final double mutationRate;

    Breeder(Plan plan, Sampler sampler) {
        this.sampler = sampler;
        this.random = sampler.stream();
        plan.space().choices().forEach(choice -> genes.put(choice, sampler.optionsOf(choice)));
        genes.values().removeIf(options -> options.length < 2);
        mutationRate = 1.0 / Math.max(1, genes.size() + plan.continuousFactors());
    }

    /** Empty if the child has been seen before, or is filtered out. */
    Optional<Design> child(Design mother, Design father) {
        int[] codes = mother.codes().clone();
        genes.forEach((choice, options) -> {
            int number = choice.number();
            boolean fromFather = father.valueOf(choice).isPresent()
                    && (mother.valueOf(choice).isEmpty() || flip(0.5));
            codes[number] = fromFather ? father.codes()[number] : codes[number];
            if (flip(mutationRate)) {
                codes[number] = mutate(choice, options, codes[number]);
            }
        });
        double[] shares = new double[mother.shares().length];
        for (int i = 0; i < shares.length; i++) {
            // Blend crossover: anywhere between the parents, or a quarter of their distance beyond either.
            double share =
                    mother.shares()[i] + (1.5 * random.nextDouble() - 0.25) * (father.shares()[i] - mother.shares()[i]);
            shares[i] = Math.max(0, Math.min(1, share + (flip(mutationRate) ? nudge() : 0)));
        }
        return sampler.admitNearest(codes, shares);
    }

    private int mutate(Choice choice, int[] options, int code) {
        int position = Arrays.binarySearch(options, code);
        if (position >= 0 && choice.options().get(code).number().isPresent() && flip(NEARBY)) {
            double move = nudge() * options.length;
            int moved = position + (int) Math.copySign(Math.ceil(Math.abs(move)), move);
            return options[Math.max(0, Math.min(options.length - 1, moved))];
        }
        return options[Draws.below(options.length, random)];
    }

    /** Mostly small, in either direction. */
    private double nudge() {
        double drawn = 2 * random.nextDouble() - 1;
        return WIDEST_NUDGE * drawn * drawn * drawn;
    }

    private boolean flip(double chance) {
        return random.nextDouble() < chance;
    }
}
