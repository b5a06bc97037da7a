package org.espalier.study.designs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.espalier.study.results.Standing;
import org.espalier.synthesis.Draws;
import org.espalier.synthesis.Plan;
import org.espalier.synthesis.logic.Design;

/**
 * NSGA-II (Deb, Pratap, Agarwal and Meyarivan, 2002) over an experiment's choices and factors. With one objective it is
 * an elitist genetic algorithm. Its course depends only on the seed and on the results, so a study that is resumed
 * retraces it.
 */
public final class GeneticSearch {
    private static final int GENERATIONS_WANTED = 12;
    private static final int SMALLEST_POPULATION = 8;
    private static final int LARGEST_POPULATION = 50;

    /** The tries at a child that is new, before a random design takes its place. */
    private static final int MOST_TRIES = 50;

    private final Plan plan;
    private final Sampler sampler;
    private final Breeder breeder;

    private record Member(Design design, Standing standing) {}

    /** Runs designs, and tells how each stands. */
    public interface Judge {
        List<Standing> judge(List<Design> designs) throws IOException;
    }

    public GeneticSearch(Plan plan) {
        this.plan = plan;
        this.sampler = new Sampler(plan);
        this.breeder = new Breeder(plan, sampler);
    }

    /** Goes on until the budget is spent, or no design is left. */
    public void run(Judge judge) throws IOException {
        int left = plan.designLimit().orElseThrow();
        int size = plan.population()
                .orElse(Math.max(SMALLEST_POPULATION, Math.min(LARGEST_POPULATION, left / GENERATIONS_WANTED)));
        List<Member> population = new ArrayList<>();
        List<Design> newcomers = sampler.random(Math.min(size, left));
        while (!newcomers.isEmpty()) {
            List<Standing> standings = judge.judge(newcomers);
            for (int i = 0; i < newcomers.size(); i++) {
                population.add(new Member(newcomers.get(i), standings.get(i)));
            }
            left -= newcomers.size();
            population = fittest(population, size);
            newcomers = offspring(population, Math.min(size, left));
        }
    }

    private List<Design> offspring(List<Member> parents, int count) {
        List<Design> children = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Optional<Design> child = Optional.empty();
            for (int tries = 0; child.isEmpty() && tries < MOST_TRIES; tries++) {
                child = breeder.child(tournament(parents), tournament(parents));
            }
            child.ifPresent(children::add);
        }
        children.addAll(sampler.random(count - children.size()));
        return children;
    }

    private Design tournament(List<Member> bestFirst) {
        return bestFirst
                .get(Math.min(
                        Draws.below(bestFirst.size(), sampler.stream()),
                        Draws.below(bestFirst.size(), sampler.stream())))
                .design();
    }

    /** Front by front, and within a front the least crowded first. */
    private static List<Member> fittest(List<Member> all, int size) {
        List<Member> rest = new ArrayList<>(all);
        List<Member> ranked = new ArrayList<>();
        while (ranked.size() < size && !rest.isEmpty()) {
            List<Member> front = Standing.front(rest, Member::standing);
            rest.removeAll(new HashSet<>(front));
            Map<Member, Double> room = crowdingDistances(front);
            front.stream()
                    .sorted(Comparator.comparing(member -> -room.get(member)))
                    .limit(size - ranked.size())
                    .forEach(ranked::add);
        }
        return ranked;
    }

    private static Map<Member, Double> crowdingDistances(List<Member> front) {
        Map<Member, Double> room = new HashMap<>();
        for (int objective = 0; objective < front.get(0).standing().costs().length; objective++) {
            int axis = objective;
            List<Member> sorted = front.stream()
                    .sorted(Comparator.comparingDouble(
                            member -> member.standing().costs()[axis]))
                    .toList();
            double[] costs = sorted.stream()
                    .mapToDouble(member -> member.standing().costs()[axis])
                    .toArray();
            double span = costs[costs.length - 1] - costs[0];
            for (int i = 0; i < costs.length; i++) {
                boolean atEnd = i == 0 || i == costs.length - 1;
                double gap = atEnd
                        ? Double.POSITIVE_INFINITY
                        : span > 0 && Double.isFinite(span) ? (costs[i + 1] - costs[i - 1]) / span : 0;
                room.merge(sorted.get(i), gap, Double::sum);
            }
        }
        return room;
    }
}
