package org.espalier.study.designs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.engine.RandomStream;
import org.espalier.synthesis.Candidate;
import org.espalier.synthesis.DesignSpace;
import org.espalier.synthesis.Draws;
import org.espalier.synthesis.Plan;
import org.espalier.synthesis.logic.Choice;
import org.espalier.synthesis.logic.Design;

/** Comes up with an experiment's designs. It offers none twice, and none that a filter rejects. */
public final class Sampler {
    /** After so many rejections in a row, the filters count as leaving nothing more. */
    private static final int MOST_REJECTIONS = 200_000;

    private final Plan plan;
    private final RandomStream random;
    private final Set<Design> seen = new HashSet<>();
    private final Iterator<Design> draws;

    public Sampler(Plan plan) {
        this.plan = plan;
        this.random = new RandomStream(plan.seed()).derive("designs");
        DesignSpace space = plan.space();
        this.draws = plan.continuousFactors() == 0
                ? space.shuffled(random).iterator()
                : Stream.generate(() -> new Design(
                                space.graph().get(Draws.below(space.count(), random)),
                                DoubleStream.generate(random::nextDouble)
                                        .limit(plan.continuousFactors())
                                        .toArray()))
                        .iterator();
    }

    public List<Design> all() {
        return plan.space()
                .list()
                .filter(design -> new Candidate(plan, design).passesFilters())
                .toList();
    }

    /** Designs that are each as likely as any other; fewer only if there are no more. */
    public List<Design> random(int count) {
        List<Design> designs = new ArrayList<>();
        for (int rejections = 0; designs.size() < count && rejections < MOST_REJECTIONS && draws.hasNext(); ) {
            Optional<Design> drawn = admit(draws.next());
            drawn.ifPresent(designs::add);
            rejections = drawn.isPresent() ? 0 : rejections + 1;
        }
        return designs;
    }

    /**
     * Cuts each factor's and choice's range into so many equal strata, and uses each once (McKay, Beckman and Conover,
     * 1979). A point that breaks a rule moves to a design that does not. One that is filtered out or repeated is dropped.
     */
    public List<Design> latinHypercube(int count) {
        List<Choice> choices = plan.space().choices();
        int[][] wishes = new int[count][choices.size()];
        double[][] shares = new double[count][plan.continuousFactors()];
        for (Choice choice : choices) {
            int[] options = optionsOf(choice);
            double[] points = strata(count);
            for (int i = 0; i < count && options.length > 0; i++) {
                wishes[i][choice.number()] = options[(int) (points[i] * options.length)];
            }
        }
        for (int factor = 0; factor < plan.continuousFactors(); factor++) {
            double[] points = strata(count);
            for (int i = 0; i < count; i++) {
                shares[i][factor] = points[i];
            }
        }
        return IntStream.range(0, count)
                .mapToObj(i -> admitNearest(wishes[i], shares[i]))
                .flatMap(Optional::stream)
                .toList();
    }

    RandomStream stream() {
        return random;
    }

    /** The codes of the options that any design has. */
    int[] optionsOf(Choice choice) {
        return plan.space()
                .graph()
                .possibleCodes(choice)
                .filter(code -> choice.valueOf(code).isPresent())
                .toArray();
    }

    Optional<Design> admitNearest(int[] wishes, double[] shares) {
        return admit(new Design(plan.space().graph().nearest(wishes, bound -> Draws.below(bound, random)), shares));
    }

    private Optional<Design> admit(Design drawn) {
        Candidate candidate = new Candidate(plan, drawn);
        return Optional.of(candidate.design()).filter(design -> candidate.passesFilters() && seen.add(design));
    }

    /** A point below 1 from each stratum, shuffled. */
    private double[] strata(int count) {
        double[] points = new double[count];
        for (int i = 0; i < count; i++) {
            int other = Draws.below(i + 1, random);
            points[i] = points[other];
            points[other] = Math.min((i + random.nextDouble()) / count, Math.nextDown(1.0));
        }
        return points;
    }
}
