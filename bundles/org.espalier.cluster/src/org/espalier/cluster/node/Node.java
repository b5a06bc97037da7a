package org.espalier.cluster.node;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.apache.ignite.Ignite;
import org.apache.ignite.IgniteException;
import org.apache.ignite.IgniteState;
import org.apache.ignite.Ignition;
import org.apache.ignite.events.DiscoveryEvent;
import org.apache.ignite.events.Event;
import org.apache.ignite.events.EventType;
import org.apache.ignite.failure.FailureContext;
import org.apache.ignite.failure.FailureType;
import org.apache.ignite.logger.NullLogger;
import org.apache.ignite.spi.discovery.tcp.TcpDiscoverySpi;
import org.apache.ignite.spi.discovery.tcp.ipfinder.vm.TcpDiscoveryVmIpFinder;
import org.espalier.cluster.settings.Cluster;
import org.espalier.cluster.settings.ScratchFolder;
import org.espalier.runner.Failure;

/** This process as a part of a cluster. Nothing outside this package knows of Ignite. */
public final class Node implements AutoCloseable {
    private static final int[] CHANGES = {EventType.EVT_NODE_JOINED, EventType.EVT_NODE_LEFT, EventType.EVT_NODE_FAILED
    };

    private final Admission admission;
    private final ScratchFolder work = new ScratchFolder();

    /** The reason, unless it was closed. */
    private final CompletableFuture<Optional<String>> end = new CompletableFuture<>();

    private volatile Ignite ignite;

    private Node(Admission admission) {
        this.admission = admission;
    }

    /** Throws a {@link Failure} that says why, if it cannot join. */
    public static Node join(Cluster cluster, Offer offer, Service service) {
        if (!ByteBuffer.class.getModule().isOpen("java.nio", Node.class.getModule())) {
            throw Failure.usage(
                    "this JVM lacks the --add-opens options that a cluster needs; start it with 'espalier'");
        }
        Node node = new Node(new Admission(offer, service));
        Runtime.getRuntime().addShutdownHook(new Thread(node::close));
        try {
            node.start(cluster, offer);
            return node;
        } catch (IgniteException | IOException e) {
            node.close();
            throw JoinFailures.explain(e, cluster);
        }
    }

    /** This node, if it is a worker. */
    public Member self() {
        return Member.of(ignite.cluster().localNode(), ignite);
    }

    /** The workers that are there now; none once this node has ended. */
    public List<Member> workers() {
        try {
            return hasEnded()
                    ? List.of()
                    : ignite.cluster().forServers().nodes().stream()
                            .map(node -> Member.of(node, ignite))
                            .toList();
        } catch (IgniteException | IllegalStateException e) {
            return List.of();
        }
    }

    /** Whether it has lost its cluster for good, or has been closed. */
    public boolean hasEnded() {
        return end.isDone();
    }

    /** Gives the reason, unless it was closed. */
    public Optional<String> awaitEnd() {
        return end.join();
    }

    @Override
    public synchronized void close() {
        end.complete(Optional.empty());
        admission.close();
        if (ignite != null && Ignition.state() == IgniteState.STARTED) {
            Ignition.stop(true);
        }
        work.close();
    }

    private void start(Cluster cluster, Offer offer) throws IOException {
        ignite = Ignition.start(IgniteSetup.configure(cluster, offer, work.path())
                .setGridLogger(new NullLogger())
                .setPluginProviders(admission)
                .setIncludeEventTypes(CHANGES)
                .setFailureHandler((unused, failure) -> endsWith(failure)));
        ignite.events().localListen(this::changed, CHANGES);
        rememberWorkers();
    }

    /** A thread of Ignite that is merely slow, as on a machine whose cores all simulate, ends nothing. */
    private boolean endsWith(FailureContext failure) {
        FailureType type = failure.type();
        if (type == FailureType.SYSTEM_WORKER_BLOCKED || type == FailureType.SYSTEM_CRITICAL_OPERATION_TIMEOUT) {
            return false;
        }
        end.complete(Optional.of(
                type == FailureType.SEGMENTATION
                        ? "the cluster has given this worker up, since it was silent for too long"
                        : "this worker has failed: " + failure.error()));
        return true;
    }

    private boolean changed(Event event) {
        if (event.type() != EventType.EVT_NODE_JOINED) {
            admission.service().forget(((DiscoveryEvent) event).eventNode().id());
        }
        rememberWorkers();
        return true;
    }

    /** A coordinator hangs on one worker. If that is lost, it can turn to any other, whether it is listed or not. */
    private void rememberWorkers() {
        if (ignite.configuration().isClientMode()) {
            TcpDiscoverySpi discovery = (TcpDiscoverySpi) ignite.configuration().getDiscoverySpi();
            ((TcpDiscoveryVmIpFinder) discovery.getIpFinder())
                    .setAddresses(workers().stream()
                            .map(worker -> worker.address().toString())
                            .toList());
        }
    }
}
