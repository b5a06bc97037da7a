package org.espalier.debug.adapter;

import com.google.gson.Gson;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.lsp4j.debug.launch.DSPLauncher;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.espalier.debug.protocol.SimulationServer;

/** Connects a {@link DebugAdapter} to its client's streams. */
public final class AdapterConnection {
    private static final Map<String, JsonRpcMethod> METHODS =
            ServiceEndpoints.getSupportedMethods(SimulationServer.class);

    private final Dispatcher dispatcher = new Dispatcher();
    private final CompletableFuture<Void> closed = new CompletableFuture<>();
    private final Lifecycle lifecycle;
    private final org.eclipse.lsp4j.jsonrpc.Launcher<IDebugProtocolClient> protocol;
    private final ExecutorService reader = Executors.newSingleThreadExecutor();

    private AdapterConnection(InputStream in, OutputStream out, Launcher launcher) {
        lifecycle = new Lifecycle(launcher, dispatcher, new Announcer(this::client));
        protocol = DSPLauncher.createServerLauncher(
                new DebugAdapter(dispatcher, lifecycle), in, out, reader, this::releasing);
    }

    /**
     * Serves one session, until the client disconnects or its stream ends. Gives the exit status of the run. The model
     * may still be running then, so the caller should end the process.
     */
    public static int serve(InputStream in, OutputStream out, Launcher launcher) {
        return new AdapterConnection(in, out, launcher).listen();
    }

    private int listen() {
        protocol.startListening();
        reader.execute(() -> closed.complete(null));
        closed.join();
        reader.shutdownNow();
        return lifecycle.status();
    }

    private IDebugProtocolClient client() {
        return protocol.getRemoteProxy();
    }

    /** Arguments that are left out count as empty ones. Null for a request that takes none. */
    private static Object emptyArgumentsOf(String request) {
        JsonRpcMethod method = METHODS.get(request);
        return method == null || method.getParameterTypes().length == 0
                ? null
                : new Gson().fromJson("{}", method.getParameterTypes()[0]);
    }

    /** Wraps the library's handling of each message, in both directions. */
    private MessageConsumer releasing(MessageConsumer consumer) {
        return message -> {
            if (message instanceof ResponseMessage response && response.getError() != null) {
                Dispatcher.tidy(response.getError());
            }
            if (message instanceof RequestMessage request && request.getParams() == null) {
                request.setParams(emptyArgumentsOf(request.getMethod()));
            }
            consumer.consume(message);
            if (message instanceof RequestMessage) {
                dispatcher.release();
                if (lifecycle.isLeft()) {
                    closed.complete(null);
                }
            }
        };
    }
}
