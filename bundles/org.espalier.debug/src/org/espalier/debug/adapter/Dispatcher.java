package org.espalier.debug.adapter;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.espalier.debug.run.Execution;
import org.espalier.debug.run.Refusal;
import org.espalier.runner.Commands;
import org.espalier.runner.Failure;

/**
 * Does the requests one after another, on a thread of its own. While that is busy with a move, they are done on the
 * model's thread instead, between two of its statements.
 */
final class Dispatcher {
    private static final int IDLE_MILLISECONDS = 250;

    private final List<Runnable> held = new ArrayList<>();
    private final BlockingQueue<Runnable> waiting = new LinkedBlockingQueue<>();
    private volatile Runnable interrupter = () -> {};
    private volatile boolean moving;
    private Runnable whenIdle = () -> {};

    Dispatcher() {
        Thread thread = new Thread(null, this::serve, "Espalier debugger", Commands.STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
    }

    /** For the thread that reads requests. The work begins with {@link #release}. */
    <T> CompletableFuture<T> submit(Supplier<T> work, Runnable afterAnswer) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        held.add(() -> {
            try {
                answer.complete(work.get());
            } catch (Refusal | Failure e) {
                answer.completeExceptionally(refusal(e.getMessage()));
                return;
            } catch (RuntimeException | Error e) {
                answer.completeExceptionally(refusal("internal error: " + e));
                return;
            }
            afterAnswer.run();
        });
        return answer;
    }

    /** To be called once the protocol's library waits for the answers, so that each is sent before what follows it. */
    void release() {
        waiting.addAll(held);
        held.clear();
        if (moving) {
            interrupter.run();
        }
    }

    void connect(Execution execution) {
        interrupter = execution::interrupt;
        execution.onInterrupt(() -> {
            while (moving && !waiting.isEmpty()) {
                waiting.remove().run();
            }
        });
    }

    /** Has some work done once, when no request has come for a while. */
    void whenIdle(Runnable chore) {
        whenIdle = chore;
    }

    boolean isMoving() {
        return moving;
    }

    <T> T move(Supplier<T> work) {
        moving = true;
        try {
            if (!waiting.isEmpty()) {
                interrupter.run();
            }
            return work.get();
        } finally {
            moving = false;
        }
    }

    /** The library's own errors have a stack trace or nothing where the protocol wants an object. */
    static void tidy(ResponseError error) {
        if (error.getData() instanceof String trace
                && trace.startsWith(UnsupportedOperationException.class.getName())) {
            error.setMessage("this adapter does not support that request");
        }
        error.setData(new JsonObject());
    }

    static ResponseErrorException refusal(String message) {
        return new ResponseErrorException(new ResponseError(ResponseErrorCode.RequestFailed, message, null));
    }

    private void serve() {
        try {
            while (true) {
                Runnable next = waiting.poll(IDLE_MILLISECONDS, TimeUnit.MILLISECONDS);
                if (next == null) {
                    Runnable chore = whenIdle;
                    whenIdle = () -> {};
                    chore.run();
                }
                (next == null ? waiting.take() : next).run();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
