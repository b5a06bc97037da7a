package org.espalier.cluster;

import java.io.PrintWriter;
import java.util.Optional;
import org.espalier.cluster.hosts.HostService;
import org.espalier.cluster.hosts.Placement;
import org.espalier.cluster.node.Node;
import org.espalier.cluster.node.Offer;
import org.espalier.cluster.node.Service;
import org.espalier.cluster.settings.Cluster;
import org.espalier.cluster.studies.StudyService;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.structure.Wording;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;

/** A process that serves a cluster until it is stopped. */
public record Worker(Cluster cluster, String version, PrintWriter err) {
    public void makeRuns(int threads) {
        serve(
                new Offer(version, threads, Optional.empty()),
                new StudyService(threads, this::log),
                "with " + Wording.count(threads, "thread", "threads"));
    }

    public void host(String name, ModelBase models, ClassLoader classPath) {
        if (!name.matches(Placement.HOST_NAME)) {
            throw Failure.usage("--host needs a name of letters and digits, not '" + name + "'");
        }
        serve(
                new Offer(version, 0, Optional.of(name)),
                new HostService(models, classPath, this::log),
                "as the host '" + name + "'");
    }

    private void serve(Offer offer, Service service, String role) {
        log("looking for workers at " + cluster.describeWorkers());
        try (Node node = Node.join(cluster, offer, service)) {
            log("listening on " + node.self().address() + " " + role
                    + (cluster.keys().isPresent() ? ", over TLS" : "") + "; the cluster has "
                    + Wording.count(node.workers().size(), "worker", "workers"));
            node.awaitEnd().ifPresent(reason -> {
                throw new Failure(ExitStatus.RUN_FAILED, "error: " + reason, null);
            });
        }
    }

    private void log(String line) {
        err.println("worker: " + line);
        err.flush();
    }
}
