package org.espalier.study.results;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What a study is, as {@code manifest.json} holds it. Two studies with equal manifests give equal results.
 *
 * @param modelHash SHA-256 of the code that the experiment uses, without layout and comments
 * @param arguments what the command line gave to the experiment's parameters
 * @param seeds one for each replication; all designs share them
 */
public record Manifest(
        int format,
        String version,
        String experiment,
        String modelHash,
        Map<String, String> arguments,
        Method method,
        long seed,
        List<Long> seeds,
        double confidence,
        List<Column> factors,
        List<Metric> measures,
        List<String> requirements) {
    public static final int FORMAT = 1;

    /** How the designs were come by. */
    public enum Method {
        SWEEP,
        RANDOM_SAMPLE,
        LATIN_HYPERCUBE,
        SEARCH
    }

    /** Which way a measure is better. */
    public enum Aim {
        NONE,
        MINIMIZE,
        MAXIMIZE
    }

    /** A factor or an open choice, by its path. */
    public record Column(String name, boolean numeric) {}

    /** A measure, with its definition as it is written. */
    public record Metric(String name, String definition, Aim aim) {}

    public int replications() {
        return seeds.size();
    }

    /** The positions of the measures that have an aim. */
    public List<Integer> objectives() {
        return IntStream.range(0, measures.size())
                .filter(i -> measures.get(i).aim() != Aim.NONE)
                .boxed()
                .toList();
    }

    public int designOf(int run) {
        return (run - 1) / replications() + 1;
    }

    public int replicationOf(int run) {
        return (run - 1) % replications() + 1;
    }

    public int runOf(int design, int replication) {
        return (design - 1) * replications() + replication;
    }

    public long seedOf(int run) {
        return seeds.get(replicationOf(run) - 1);
    }
}
