package org.espalier.ui.editor.problems;

import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.espalier.ui.workspace.ProjectReferences;

/** Runs checks in the background, once typing pauses. The latest request comes first, and interrupts what is under way. */
final class ValidationJob extends Job {
    static final ValidationJob INSTANCE = new ValidationJob();

    private static final long PAUSE_MILLISECONDS = 100;

    private final Deque<Check> pending = new ConcurrentLinkedDeque<>();
    private final AtomicLong requests = new AtomicLong();

    private ValidationJob() {
        super("Checking models");
        setSystem(true);
        setPriority(SHORT);
    }

    synchronized void request(Check check) {
        pending.remove(check);
        pending.push(check);
        requests.incrementAndGet();
        // Waking a sleeping job with a delay starts its wait anew.
        wakeUp(PAUSE_MILLISECONDS);
        schedule(PAUSE_MILLISECONDS);
    }

    /** Asks for a check of a project, and after it of those that see its files. */
    void requestAround(IProject project) {
        List<IProject> affected = ProjectReferences.seeing(project);
        for (int i = affected.size() - 1; i >= 0; i--) {
            request(new ProjectCheck(affected.get(i)));
        }
    }

    /** Tells whether a check has been asked for since this call. */
    BooleanSupplier watchRequests() {
        long seen = requests.get();
        return () -> requests.get() != seen;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        BooleanSupplier requested = watchRequests();
        BooleanSupplier interrupted = () -> monitor.isCanceled() || requested.getAsBoolean();
        while (!interrupted.getAsBoolean() && !pending.isEmpty()) {
            Check check = take();
            try {
                if (!check.run(interrupted, null)) {
                    postpone(check);
                }
            } catch (CoreException | RuntimeException | StackOverflowError e) {
                // Logged only: a failed job would open a dialog at every keystroke.
                ILog.get().error("Cannot check the models", e);
            }
        }
        return Status.OK_STATUS;
    }

    private synchronized Check take() {
        return pending.pop();
    }

    private synchronized void postpone(Check check) {
        if (!pending.contains(check)) {
            pending.addLast(check);
        }
    }
}
