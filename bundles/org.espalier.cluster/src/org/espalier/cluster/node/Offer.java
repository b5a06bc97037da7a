package org.espalier.cluster.node;

import java.util.Map;
import java.util.Optional;
import org.apache.ignite.cluster.ClusterNode;

/**
 * What a node tells the others about itself when it joins.
 *
 * @param version that of Espalier
 * @param threads how many of a study's runs it makes at a time
 * @param host its name, if it hosts components
 */
public record Offer(String version, int threads, Optional<String> host) {
    // All versions read these of one another, so they are plain values.
    private static final String VERSION = "espalier.version";
    private static final String THREADS = "espalier.threads";
    private static final String HOST = "espalier.host";

    public static Offer ofCoordinator(String version) {
        return new Offer(version, 0, Optional.empty());
    }

    static Offer of(ClusterNode node) {
        return new Offer(
                Optional.ofNullable(node.<String>attribute(VERSION)).orElse("unknown"),
                Optional.ofNullable(node.<String>attribute(THREADS))
                        .map(Integer::valueOf)
                        .orElse(0),
                Optional.ofNullable(node.<String>attribute(HOST)).filter(name -> !name.isEmpty()));
    }

    boolean isWorker() {
        return threads > 0 || host.isPresent();
    }

    Map<String, String> attributes() {
        return Map.of(VERSION, version, THREADS, Integer.toString(threads), HOST, host.orElse(""));
    }
}
