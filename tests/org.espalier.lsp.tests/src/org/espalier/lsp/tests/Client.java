package org.espalier.lsp.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.espalier.cli.Main;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/** An editor's side of {@code espalier lsp}, which runs in a process of its own. */
public final class Client implements LanguageClient {
    private static final long PATIENCE_SECONDS = 90;

    final Process process;
    final LanguageServer server;
    final List<String> tokenTypes;
    final List<String> registered = new CopyOnWriteArrayList<>();

    private final Map<String, List<Diagnostic>> diagnostics = new HashMap<>();
    private int version;

    Client(Path folder, Path log) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        process = new ProcessBuilder(
                        java, "-XX:TieredStopAtLevel=1", "-cp", classPath(), Main.class.getName(), "lsp", "--stdio")
                .redirectError(log.toFile())
                .start();
        Launcher<LanguageServer> launcher =
                LSPLauncher.createClientLauncher(this, process.getInputStream(), process.getOutputStream());
        launcher.startListening();
        server = launcher.getRemoteProxy();

        TextDocumentClientCapabilities documents = new TextDocumentClientCapabilities();
        documents.setCompletion(new CompletionCapabilities(new CompletionItemCapabilities(true)));
        WorkspaceClientCapabilities workspace = new WorkspaceClientCapabilities();
        workspace.setDidChangeWatchedFiles(new DidChangeWatchedFilesCapabilities(true));
        InitializeParams start = new InitializeParams();
        start.setCapabilities(new ClientCapabilities(workspace, documents, null));
        start.setWorkspaceFolders(List.of(new WorkspaceFolder(folder.toUri().toString(), "models")));
        tokenTypes = answer(server.initialize(start))
                .getCapabilities()
                .getSemanticTokensProvider()
                .getLegend()
                .getTokenTypes();
        server.initialized(new InitializedParams());
    }

    static <T> T answer(Future<T> request) throws Exception {
        return request.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    }

    TextDocumentService documents() {
        return server.getTextDocumentService();
    }

    TextDocumentIdentifier open(String uri, String text) {
        documents().didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "devs", ++version, text)));
        return new TextDocumentIdentifier(uri);
    }

    void change(TextDocumentIdentifier document, String text) {
        VersionedTextDocumentIdentifier next = new VersionedTextDocumentIdentifier(document.getUri(), ++version);
        documents().didChange(new DidChangeTextDocumentParams(next, List.of(new TextDocumentContentChangeEvent(text))));
    }

    /** Waits for a file to have a number of problems. */
    synchronized List<Diagnostic> awaitProblems(String uri, int count) throws InterruptedException {
        Instant deadline = Instant.now().plusSeconds(PATIENCE_SECONDS);
        while (!diagnostics.containsKey(uri) || diagnostics.get(uri).size() != count) {
            assertTrue(Instant.now().isBefore(deadline), diagnostics::toString);
            wait(1000);
        }
        return diagnostics.get(uri);
    }

    int exitStatus() throws Exception {
        return answer(process.onExit()).exitValue();
    }

    @Override
    public synchronized void publishDiagnostics(PublishDiagnosticsParams published) {
        diagnostics.put(published.getUri(), published.getDiagnostics());
        notifyAll();
    }

    @Override
    public CompletableFuture<Void> registerCapability(RegistrationParams wanted) {
        wanted.getRegistrations().forEach(registration -> registered.add(registration.getMethod()));
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void telemetryEvent(Object event) {}

    @Override
    public void showMessage(MessageParams message) {}

    @Override
    public void logMessage(MessageParams message) {}

    /** Every bundle of this test's runtime, but for the framework itself. */
    private static String classPath() throws BundleException {
        Bundle tests = FrameworkUtil.getBundle(Client.class);
        if (tests == null) {
            return System.getProperty("java.class.path");
        }
        tests.start(Bundle.START_TRANSIENT);
        return Arrays.stream(tests.getBundleContext().getBundles())
                .filter(bundle -> bundle.getBundleId() != 0)
                .map(bundle -> bundle.adapt(File.class).getPath())
                .collect(Collectors.joining(File.pathSeparator));
    }
}
