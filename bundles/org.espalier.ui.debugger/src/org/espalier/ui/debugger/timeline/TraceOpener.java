package org.espalier.ui.debugger.timeline;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IEditorLauncher;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.espalier.ui.Failures;
import org.espalier.ui.debugger.chart.SequenceChartView;
import org.espalier.ui.debugger.model.Answers;
import org.espalier.ui.debugger.views.AgendaView;
import org.espalier.ui.debugger.views.EventLogView;

/** Shows a trace file in the event views. The platform takes it for the editor of {@code .trace} files. */
public final class TraceOpener implements IEditorLauncher {
    private static final List<String> VIEWS = List.of(AgendaView.ID, SequenceChartView.ID, EventLogView.ID);

    public static void open(Path file) {
        Answers.use(
                CompletableFuture.supplyAsync(() -> new TraceRecording(file)),
                TraceOpener::show,
                Answers.complaint("Cannot Open the Trace"));
    }

    @Override
    public void open(IPath file) {
        open(file.toPath());
    }

    private static void show(Recording trace) {
        Timeline.shared().show(Optional.of(trace));
        IWorkbenchWindow window = Objects.requireNonNullElse(
                PlatformUI.getWorkbench().getActiveWorkbenchWindow(),
                PlatformUI.getWorkbench().getWorkbenchWindows()[0]);
        try {
            for (String view : VIEWS) {
                window.getActivePage()
                        .showView(
                                view,
                                null,
                                view.equals(EventLogView.ID)
                                        ? IWorkbenchPage.VIEW_ACTIVATE
                                        : IWorkbenchPage.VIEW_CREATE);
            }
        } catch (PartInitException e) {
            Failures.show(e);
        }
    }
}
