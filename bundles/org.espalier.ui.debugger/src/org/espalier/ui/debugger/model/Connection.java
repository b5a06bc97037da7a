package org.espalier.ui.debugger.model;

import java.io.IOException;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.debug.DebugLauncher;
import org.espalier.debug.protocol.SimulationServer;

/** The line to an adapter. When that ends, every request that is still open fails, so nobody waits for good. */
final class Connection {
    private final ExecutorService reader = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "Espalier debugger");
        thread.setDaemon(true);
        return thread;
    });
    private final Set<CompletableFuture<?>> open = ConcurrentHashMap.newKeySet();
    private final Launcher<SimulationServer> launcher;
    private volatile boolean closed;

    Connection(IDebugProtocolClient client, Process adapter) {
        launcher = DebugLauncher.createLauncher(
                client,
                SimulationServer.class,
                adapter.getInputStream(),
                adapter.getOutputStream(),
                reader,
                same -> same);
    }

    void listen(Runnable atEnd) {
        launcher.startListening();
        reader.execute(() -> {
            closed = true;
            open.forEach(Connection::fail);
            atEnd.run();
        });
        reader.shutdown();
    }

    <T> CompletableFuture<T> ask(Function<SimulationServer, CompletableFuture<T>> request) {
        CompletableFuture<T> answer = closed ? new CompletableFuture<>() : request.apply(launcher.getRemoteProxy());
        open.add(answer);
        answer.whenComplete((value, failure) -> open.remove(answer));
        if (closed) {
            fail(answer);
        }
        return answer;
    }

    private static void fail(CompletableFuture<?> answer) {
        answer.completeExceptionally(new IOException("the simulation has ended"));
    }
}
