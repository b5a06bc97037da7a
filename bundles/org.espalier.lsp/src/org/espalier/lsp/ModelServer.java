package org.espalier.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WatchKind;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** A server of the Language Server Protocol, on the services that the IDE's editor uses. */
public final class ModelServer implements LanguageServer {
    private final BuiltInFiles builtIns = new BuiltInFiles();
    private final Workspace workspace = new Workspace(builtIns);
    private final Diagnostics diagnostics = new Diagnostics(workspace);
    private final ExecutorService threads = Executors.newCachedThreadPool(ModelServer::daemon);
    private final Documents documents = new Documents(workspace, diagnostics, threads);
    private final CountDownLatch ended = new CountDownLatch(1);
    private LanguageClient client;
    private boolean canWatchFiles;
    private volatile boolean shutDown;

    private ModelServer() {}

    /** Serves until the client says to exit or closes the input, and tells whether it asked for a shutdown first. */
    public static boolean serve(InputStream in, OutputStream out) throws InterruptedException {
        ModelServer server = new ModelServer();
        try {
            Launcher<LanguageClient> launcher = LSPLauncher.createServerLauncher(server, in, out, server.threads, null);
            server.client = launcher.getRemoteProxy();
            server.diagnostics.sendTo(server.client);
            Future<Void> listening = launcher.startListening();
            server.threads.submit(() -> {
                try {
                    return listening.get();
                } finally {
                    server.exit();
                }
            });
            server.ended.await();
            return server.shutDown;
        } finally {
            server.diagnostics.stop();
            server.threads.shutdownNow();
            server.builtIns.delete();
        }
    }

    static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "Language server");
        thread.setDaemon(true);
        return thread;
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams client) {
        Optional<ClientCapabilities> abilities = Optional.ofNullable(client.getCapabilities());
        canWatchFiles = abilities
                .map(ClientCapabilities::getWorkspace)
                .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
                .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
                .orElse(false);
        documents.setTakesSnippets(abilities
                .map(ClientCapabilities::getTextDocument)
                .map(TextDocumentClientCapabilities::getCompletion)
                .map(CompletionCapabilities::getCompletionItem)
                .map(CompletionItemCapabilities::getSnippetSupport)
                .orElse(false));
        workspace.changeFolders(foldersOf(client), List.of());
        return CompletableFuture.completedFuture(new InitializeResult(capabilities(), new ServerInfo("Espalier")));
    }

    @Override
    public void initialized(InitializedParams unused) {
        if (canWatchFiles) {
            // A folder that is moved or deleted is reported without its files.
            List<FileSystemWatcher> watchers = List.of(
                    new FileSystemWatcher(Either.forLeft("**/*.devs")),
                    new FileSystemWatcher(Either.forLeft("**/*"), WatchKind.Create | WatchKind.Delete));
            Registration watch = new Registration(
                    "models",
                    "workspace/didChangeWatchedFiles",
                    new DidChangeWatchedFilesRegistrationOptions(watchers));
            client.registerCapability(new RegistrationParams(List.of(watch)));
        }
        diagnostics.renew();
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        shutDown = true;
        diagnostics.stop();
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        ended.countDown();
    }

    @Override
    public void setTrace(SetTraceParams unused) {}

    @Override
    public TextDocumentService getTextDocumentService() {
        return documents;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return new Folders(workspace, diagnostics);
    }

    /** Older clients name only one root. */
    private static List<String> foldersOf(InitializeParams client) {
        return client.getWorkspaceFolders() == null
                ? Stream.ofNullable(client.getRootUri()).toList()
                : client.getWorkspaceFolders().stream()
                        .map(WorkspaceFolder::getUri)
                        .toList();
    }

    private static ServerCapabilities capabilities() {
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Full);
        sync.setSave(true);
        WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
        folders.setSupported(true);
        folders.setChangeNotifications(true);

        ServerCapabilities all = new ServerCapabilities();
        all.setTextDocumentSync(sync);
        all.setWorkspace(new WorkspaceServerCapabilities(folders));
        all.setCompletionProvider(new CompletionOptions(false, List.of(".")));
        all.setHoverProvider(true);
        all.setDefinitionProvider(true);
        all.setReferencesProvider(true);
        all.setDocumentHighlightProvider(true);
        all.setRenameProvider(new RenameOptions(true));
        all.setDocumentSymbolProvider(true);
        all.setFoldingRangeProvider(true);
        all.setDocumentFormattingProvider(true);
        all.setDocumentRangeFormattingProvider(true);
        all.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
        all.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(Colours.LEGEND, true));
        return all;
    }
}
