package org.espalier.cluster.hosts;

import java.io.Serializable;
import java.util.List;
import org.espalier.runner.Failure;

/** How a hosted component stands after an {@link Order}. */
sealed interface Report extends Serializable {
    /** What it has logged meanwhile, as whole lines. */
    List<String> log();

    /** @param atomic whether it is one atomic model, whose outputs cannot depend on the inputs of the same step */
    record Done(long nextTick, String phase, boolean atomic, List<Packet> outputs, List<String> log)
            implements Report {}

    record Failed(int status, String message, List<String> log) implements Report {
        Failed(Failure failure, List<String> log) {
            this(failure.status(), failure.getMessage(), log);
        }
    }
}
