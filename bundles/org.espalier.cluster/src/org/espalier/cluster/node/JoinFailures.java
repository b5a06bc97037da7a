package org.espalier.cluster.node;

import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.SSLException;
import org.espalier.cluster.settings.Address;
import org.espalier.cluster.settings.Cluster;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;

/** Words the reason why a node could not join, which Ignite only gives in the messages of nested exceptions. */
final class JoinFailures {
    private JoinFailures() {}

    static Failure explain(Exception thrown, Cluster cluster) {
        return new Failure(ExitStatus.RUN_FAILED, "error: " + reason(thrown, cluster), thrown);
    }

    private static String reason(Exception thrown, Cluster cluster) {
        List<Throwable> causes = new ArrayList<>();
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            causes.add(cause);
        }
        String workers = cluster.describeWorkers();
        for (Throwable cause : causes) {
            String message = String.valueOf(cause.getMessage());
            if (message.startsWith(Admission.REFUSED)) {
                return message;
            }
            if (cause instanceof SSLException) {
                return "the workers at " + workers
                        + (cluster.keys().isPresent()
                                ? " do not have these keys"
                                : " have keys; name those in the cluster file as 'keys = FILE'");
            }
            if (cause instanceof UnknownHostException) {
                return "cannot find the machine " + message;
            }
            if (message.startsWith("Failed to bind")) {
                return "cannot listen on " + cluster.own() + " and the ports " + Address.REQUEST_PORT_OFFSET
                        + " above: they are in use, or the address is not this machine's";
            }
            if (message.startsWith("Join process timed out")) {
                return "no worker answers at " + workers + "; start one with 'espalier worker'";
            }
        }
        return "cannot join the workers at " + workers + ": "
                + causes.get(causes.size() - 1).getMessage();
    }
}
