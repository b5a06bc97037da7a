package org.espalier.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.eclipse.lsp4j.debug.ConfigurationDoneArguments;
import org.eclipse.lsp4j.debug.DisconnectArguments;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.Scope;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.jsonrpc.debug.DebugLauncher;
import org.espalier.debug.protocol.SimulationServer;

/** An {@code espalier dap} in a process of its own, which stands at the first event of a run. */
final class DebugSession implements IDebugProtocolClient, AutoCloseable {
    private final Process process;
    private final SimulationServer server;
    private final Semaphore stops = new Semaphore(0);
    private final ExecutorService reader = Executors.newSingleThreadExecutor();

    DebugSession(List<String> run) throws IOException {
        process = new ProcessBuilder(Checkout.espalier(List.of("dap")))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        var connection = DebugLauncher.createLauncher(
                this,
                SimulationServer.class,
                process.getInputStream(),
                process.getOutputStream(),
                reader,
                same -> same);
        connection.startListening();
        server = connection.getRemoteProxy();
        server.initialize(new InitializeRequestArguments()).join();
        server.launch(Map.of("args", run, "stopOnEntry", true)).join();
        seconds(() -> server.configurationDone(new ConfigurationDoneArguments()));
    }

    SimulationServer server() {
        return server;
    }

    @Override
    public void stopped(StoppedEventArguments event) {
        stops.release();
    }

    /** From a request to its stop. */
    double seconds(Supplier<CompletableFuture<?>> move) {
        long start = System.nanoTime();
        move.get().join();
        stops.acquireUninterruptibly();
        return DebuggerBenchmark.secondsSince(start);
    }

    /** From a request until the clock, the stack and the top frame's variables have arrived. */
    double secondsToShow(Supplier<CompletableFuture<?>> move) {
        long start = System.nanoTime();
        seconds(move);
        server.moment().join();
        ScopesArguments frame = new ScopesArguments();
        frame.setFrameId(server.stackTrace(new StackTraceArguments())
                .join()
                .getStackFrames()[0]
                .getId());
        for (Scope scope : server.scopes(frame).join().getScopes()) {
            VariablesArguments listing = new VariablesArguments();
            listing.setVariablesReference(scope.getVariablesReference());
            server.variables(listing).join();
        }
        return DebuggerBenchmark.secondsSince(start);
    }

    /** The most memory that the process has had resident. Only Linux tells. */
    String peakMemory() throws IOException {
        Path status = Path.of("/proc", Long.toString(process.pid()), "status");
        return (Files.exists(status) ? Files.readAllLines(status) : List.<String>of())
                .stream()
                        .filter(line -> line.startsWith("VmHWM"))
                        .map(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024 + " MB")
                        .findFirst()
                        .orElse("unknown");
    }

    @Override
    public void close() {
        server.disconnect(new DisconnectArguments()).join();
        process.onExit().join();
        reader.shutdown();
    }
}
