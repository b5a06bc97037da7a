package org.espalier.lsp;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.espalier.lang.ide.checking.Finding;
import org.espalier.lang.ide.text.Range;

/** Checks the files once typing pauses, open ones first, and tells the client of those whose problems have changed. */
final class Diagnostics {
    private static final long PAUSE_MILLISECONDS = 100;
    private static final String SOURCE = "espalier";

    private final Workspace workspace;
    private final ScheduledExecutorService checker = Executors.newSingleThreadScheduledExecutor(ModelServer::daemon);
    private final AtomicLong changes = new AtomicLong();
    private final Map<String, List<Diagnostic>> published = new HashMap<>();
    private final Set<String> edited = ConcurrentHashMap.newKeySet();
    private LanguageClient client;

    Diagnostics(Workspace workspace) {
        this.workspace = workspace;
    }

    void sendTo(LanguageClient receiver) {
        client = receiver;
    }

    /** An edited document gets its problems even if they are the same, because the client may have moved them. */
    void renewAfterEdit(String uri) {
        edited.add(uri);
        renew();
    }

    synchronized void renew() {
        long change = changes.incrementAndGet();
        if (!checker.isShutdown()) {
            checker.schedule(() -> check(() -> changes.get() != change), PAUSE_MILLISECONDS, TimeUnit.MILLISECONDS);
        }
    }

    synchronized void stop() {
        changes.incrementAndGet();
        checker.shutdownNow();
    }

    private void check(BooleanSupplier outdated) {
        Set<String> gone = new HashSet<>(published.keySet());
        for (Snapshot file : outdated.getAsBoolean() ? List.<Snapshot>of() : workspace.everything()) {
            List<Diagnostic> found = problemsOf(file);
            if (outdated.getAsBoolean()) {
                return;
            }
            String uri = workspace.uriOf(file.source().name());
            gone.remove(uri);
            publish(uri, found);
        }
        if (!outdated.getAsBoolean()) {
            Map<String, String> unreadable = workspace.unreadable();
            unreadable.forEach((uri, cause) -> publish(uri, List.of(aboutFile(cause))));
            gone.stream().filter(uri -> !unreadable.containsKey(uri)).forEach(uri -> publish(uri, List.of()));
        }
    }

    private void publish(String uri, List<Diagnostic> found) {
        List<Diagnostic> before = found.isEmpty() ? published.remove(uri) : published.put(uri, found);
        if (edited.remove(uri) || !found.equals(Objects.requireNonNullElse(before, List.of()))) {
            client.publishDiagnostics(new PublishDiagnosticsParams(uri, found));
        }
    }

    private static List<Diagnostic> problemsOf(Snapshot file) {
        try {
            List<Finding> findings = file.base().check(file.sources(), file.source());
            if (findings.isEmpty()) {
                return List.of();
            }
            Positions positions = file.positions();
            return findings.stream()
                    .map(finding -> new Diagnostic(
                            positions.of(finding.range()),
                            finding.problem().message(),
                            finding.problem().isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                            SOURCE))
                    .toList();
        } catch (RuntimeException | StackOverflowError e) {
            return List.of(aboutFile("this file could not be checked: " + e));
        }
    }

    private static Diagnostic aboutFile(String message) {
        return new Diagnostic(new Positions("").of(Range.at(0)), message, DiagnosticSeverity.Error, SOURCE);
    }
}
