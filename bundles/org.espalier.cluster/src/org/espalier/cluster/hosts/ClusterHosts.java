package org.espalier.cluster.hosts;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.espalier.cluster.node.Member;
import org.espalier.cluster.node.Node;
import org.espalier.lang.structure.Wording;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;

/** The workers that have the names of a placement's hosts when the run begins. */
public record ClusterHosts(Node node, Map<String, Member> members) implements Hosts {
    private static final long POLL_MILLIS = 100;

    /** Waits a while for hosts that are still starting. */
    public static ClusterHosts of(Placement placement, Node node, Duration patience) throws InterruptedException {
        long start = System.nanoTime();
        Map<String, Member> present = hostsIn(node);
        while (!present.keySet().containsAll(placement.hosts()) && System.nanoTime() - start < patience.toNanos()) {
            Thread.sleep(POLL_MILLIS);
            present = hostsIn(node);
        }
        for (Placement.Rule rule : placement.rules()) {
            if (!present.containsKey(rule.host())) {
                throw new Failure(
                        ExitStatus.RUN_FAILED,
                        rule.entry().place() + ": error: the cluster has no host '" + rule.host() + "'"
                                + (present.isEmpty() ? "" : ", only " + Wording.list(List.copyOf(present.keySet())))
                                + "; start it with 'espalier worker --host " + rule.host() + " PATH'",
                        null);
            }
        }
        present.keySet().retainAll(placement.hosts());
        return new ClusterHosts(node, present);
    }

    @Override
    public CompletableFuture<Orders.Reports> ask(String host, Orders orders) {
        return members.get(host).peer().ask(orders);
    }

    @Override
    public Optional<String> lost() {
        Set<UUID> present = node.workers().stream().map(Member::id).collect(Collectors.toSet());
        return members.keySet().stream()
                .filter(host -> !present.contains(members.get(host).id()))
                .findFirst();
    }

    private static Map<String, Member> hostsIn(Node node) {
        Map<String, Member> hosts = new TreeMap<>();
        node.workers().forEach(worker -> worker.offer().host().ifPresent(name -> hosts.put(name, worker)));
        return hosts;
    }
}
