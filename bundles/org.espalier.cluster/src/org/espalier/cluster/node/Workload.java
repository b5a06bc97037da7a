package org.espalier.cluster.node;

import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import org.espalier.runner.Failure;

/**
 * The work that a service does for one caller. It runs on threads of the service, since Ignite's own have smaller
 * stacks than a local run gets, and are interrupted only long after their caller has left.
 */
public final class Workload {
    private final ExecutorService threads;
    private final Set<Future<?>> underWay = ConcurrentHashMap.newKeySet();
    private volatile boolean cancelled;

    public Workload(ExecutorService threads) {
        this.threads = threads;
    }

    public <T> T await(Callable<T> work) throws InterruptedException {
        Future<T> result = threads.submit(work);
        underWay.add(result);
        try {
            if (cancelled) {
                result.cancel(true);
            }
            return result.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof Failure failure ? failure : new IllegalStateException(e.getCause());
        } finally {
            underWay.remove(result);
        }
    }

    /** Interrupts all that is under way or comes later. */
    public void cancel() {
        cancelled = true;
        underWay.forEach(result -> result.cancel(true));
    }
}
