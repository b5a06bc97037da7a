package org.espalier.debug.run;

import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.espalier.runner.Commands;

/**
 * A thread that takes turns with its caller, so that only one of them runs at a time. It lets the model stand still
 * in the middle of a statement while the debugger's own code stays sequential.
 *
 * @param <T> what the thread tells its caller at the end of a turn
 */
final class Coroutine<T> {
    private final Semaphore ownTurn = new Semaphore(0);
    private final Semaphore callersTurn = new Semaphore(0);
    private T result;
    private Throwable thrown;

    /** Each turn that does not continue an earlier one does the work anew. */
    Coroutine(String name, Supplier<T> work) {
        Thread thread = new Thread(null, () -> serve(work), name, Commands.STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
    }

    /** For the caller: waits for one turn of the thread. */
    T resume() {
        thrown = null;
        ownTurn.release();
        callersTurn.acquireUninterruptibly();
        if (thrown != null) {
            throw thrown instanceof RuntimeException known ? known : new IllegalStateException(thrown);
        }
        return result;
    }

    /** For the thread: ends its turn, and waits for the next. */
    void pause(T value) {
        result = value;
        callersTurn.release();
        ownTurn.acquireUninterruptibly();
    }

    private void serve(Supplier<T> work) {
        ownTurn.acquireUninterruptibly();
        while (true) {
            T value = null;
            try {
                value = work.get();
            } catch (RuntimeException | Error e) {
                thrown = e;
            }
            pause(value);
        }
    }
}
