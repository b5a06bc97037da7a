package org.espalier.ui.editor.problems;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;

/** Runs checks in the background, once typing pauses. */
final class ValidationJob extends Job {
    private static final long PAUSE_MILLISECONDS = 150;

    private final Set<Check> pending = ConcurrentHashMap.newKeySet();

    ValidationJob() {
        super("Checking models");
        setSystem(true);
    }

    void request(Check check) {
        pending.add(check);
        // Waking a sleeping job with a delay starts its wait anew.
        wakeUp(PAUSE_MILLISECONDS);
        schedule(PAUSE_MILLISECONDS);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        for (Check check : List.copyOf(pending)) {
            if (monitor.isCanceled()) {
                return Status.CANCEL_STATUS;
            }
            pending.remove(check);
            try {
                check.run(() -> monitor.isCanceled() || pending.contains(check));
            } catch (CoreException | RuntimeException | StackOverflowError e) {
                // Logged only: a failed job would open a dialog at every keystroke.
                ILog.get().error("Cannot check the models", e);
            }
        }
        return Status.OK_STATUS;
    }
}
