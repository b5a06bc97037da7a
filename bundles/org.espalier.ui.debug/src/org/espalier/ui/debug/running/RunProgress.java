package org.espalier.ui.debug.running;

import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.espalier.ui.debug.settings.Field;
import org.espalier.ui.debug.settings.LaunchSettings;

/** Stands for a run in the Progress view, where cancelling terminates it. At the end it shows the files written. */
final class RunProgress extends Job {
    private static final int STEPS = 1000;
    private static final long PAUSE_MILLIS = 100;

    private final Run run;
    private volatile double share;
    private volatile String activity = "";

    RunProgress(Run run) {
        super("Running " + run.configuration().getName());
        this.run = run;
    }

    void setShare(double share) {
        this.share = share;
    }

    void setActivity(String activity) {
        this.activity = activity;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        LaunchSettings settings = run.settings();
        boolean openEnded =
                settings.kind().isSingleRun() && settings.get(Field.UNTIL).isEmpty();
        monitor.beginTask("", openEnded ? IProgressMonitor.UNKNOWN : STEPS);
        try {
            follow(monitor);
            if (run.project().isAccessible()
                    && Stream.of(Field.TRACE, Field.SCENE, Field.RESULTS, Field.REPORT)
                            .anyMatch(settings.values()::containsKey)) {
                run.project().refreshLocal(IResource.DEPTH_INFINITE, null);
            }
            return Status.OK_STATUS;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Status.CANCEL_STATUS;
        } catch (CoreException e) {
            return e.getStatus();
        }
    }

    private void follow(IProgressMonitor monitor) throws InterruptedException {
        int shown = 0;
        while (!run.process().waitFor(PAUSE_MILLIS, TimeUnit.MILLISECONDS)) {
            if (monitor.isCanceled() || PlatformUI.getWorkbench().isClosing()) {
                run.terminate();
            }
            int reached = Math.max(shown, (int) (STEPS * Math.min(1, share)));
            monitor.worked(reached - shown);
            monitor.subTask(activity);
            shown = reached;
        }
    }
}
