package org.espalier.lang.syntax;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Runs code that recurses over a model. An ordinary thread has no room for the deepest that the parser accepts. */
public final class DeepStack {
    /** Only the part that is used takes memory. */
    private static final long BYTES = 256L << 20;

    private static final Executor THREADS = Executors.newCachedThreadPool(Roomy::new);

    private static final class Roomy extends Thread {
        Roomy(Runnable work) {
            super(null, work, "Espalier language", BYTES);
            setDaemon(true);
        }
    }

    private DeepStack() {}

    /** Waits for the result, and throws what the work throws. */
    public static <T> T call(Supplier<T> work) {
        if (Thread.currentThread() instanceof Roomy) {
            return work.get();
        }
        FutureTask<T> task = new FutureTask<>(work::get);
        THREADS.execute(task);
        try {
            return Uninterruptibles.getUninterruptibly(task);
        } catch (ExecutionException e) {
            Throwables.throwIfUnchecked(e.getCause());
            throw new IllegalStateException(e.getCause());
        }
    }
}
