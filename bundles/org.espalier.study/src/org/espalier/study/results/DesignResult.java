package org.espalier.study.results;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** A design with its runs, and an estimate for each measure. */
public record DesignResult(DesignRecord design, List<RunRecord> runs, List<Estimate> estimates) {
    public static List<Estimate> estimate(List<RunRecord> runs, Manifest manifest) {
        return IntStream.range(0, manifest.measures().size())
                .mapToObj(measure ->
                        Estimate.of(runs.stream().mapToDouble(run -> run.value(measure)), manifest.confidence()))
                .toList();
    }

    public int number() {
        return design.design();
    }

    /** Such as "servers = 2, net.kind = Bus". */
    public String describe(Manifest manifest) {
        StringJoiner levels = new StringJoiner(", ");
        for (int i = 0; i < design.levels().size(); i++) {
            if (!design.levels().get(i).isEmpty()) {
                levels.add(manifest.factors().get(i).name() + " = "
                        + design.levels().get(i));
            }
        }
        return levels.toString();
    }

    /** A design with a failed run has no standing, since the mean of the rest would flatter it. */
    public Standing standing(Manifest manifest) {
        double[] costs = manifest.objectives().stream()
                .mapToDouble(measure -> estimates.get(measure).mean()
                                * (manifest.measures().get(measure).aim() == Manifest.Aim.MINIMIZE ? 1 : -1)
                        + 0.0)
                .toArray();
        boolean unknown = runs.stream().anyMatch(RunRecord::hasFailed)
                || Arrays.stream(costs).anyMatch(Double::isNaN);
        return unknown
                ? new Standing(Integer.MAX_VALUE, new double[costs.length])
                : new Standing(design.violations(), costs);
    }
}
