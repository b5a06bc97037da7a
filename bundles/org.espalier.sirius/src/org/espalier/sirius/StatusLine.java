package org.espalier.sirius;

import java.util.Optional;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.progress.UIJob;

/** Gives the reason for a refusal, for which Sirius has only a pointer. */
public final class StatusLine {
    private static final long READING_MILLIS = 10_000;
    private static Optional<Job> clearing = Optional.empty();

    private StatusLine() {}

    /** Shows the refusal, or takes the last one away. Says whether there is none. */
    public static boolean accepts(Optional<String> refusal) {
        activeLine().ifPresent(line -> {
            line.setErrorMessage(refusal.orElse(null));
            clearing.ifPresent(Job::cancel);
            clearing = refusal.map(unused -> UIJob.create("Clearing the status line", monitor -> {
                line.setErrorMessage(null);
            }));
            clearing.ifPresent(job -> {
                job.setSystem(true);
                job.schedule(READING_MILLIS);
            });
        });
        return refusal.isEmpty();
    }

    /** Only the UI thread has an active window. */
    private static Optional<IStatusLineManager> activeLine() {
        return Optional.ofNullable(
                        Sirius.isInWorkbench() ? PlatformUI.getWorkbench().getActiveWorkbenchWindow() : null)
                .map(IWorkbenchWindow::getActivePage)
                .map(IWorkbenchPage::getActivePart)
                .map(IWorkbenchPart::getSite)
                .map(site -> site instanceof IEditorSite editor
                        ? editor.getActionBars()
                        : ((IViewSite) site).getActionBars())
                .map(bars -> bars.getStatusLineManager());
    }
}
