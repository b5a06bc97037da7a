package org.espalier.ui.team;

import java.io.IOException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.api.errors.JGitInternalException;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.espalier.ui.Background;

/** Work on a repository, which is done in the background and whose result is then shown. */
@FunctionalInterface
public interface GitWork<T> {

    T call() throws IOException, GitAPIException, CoreException;

    /** Hands the result to the UI thread, or tells the user there what went wrong. */
    static <T> void start(String title, GitWork<T> work, Consumer<T> show) {
        start(title, work, show, reason -> MessageDialog.openError(shell(), title, reason));
    }

    static <T> void start(String title, GitWork<T> work, Consumer<T> show, Consumer<String> showFailure) {

        Job.create(title, monitor -> {
                    Runnable outcome;
                    try {
                        T result = work.call();
                        outcome = () -> show.accept(result);
                    } catch (IOException
                            | GitAPIException
                            | CoreException
                            | JGitInternalException
                            | IllegalArgumentException e) {
                        // JGit reports a faulty configuration file with an IllegalArgumentException.
                        outcome = () -> showFailure.accept(e.getMessage());
                    }
                    if (!monitor.isCanceled()) {
                        Background.onUiThread(outcome);
                    }
                    return Status.OK_STATUS;
                })
                .schedule();
    }

    static Shell shell() {
        return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    }
}
