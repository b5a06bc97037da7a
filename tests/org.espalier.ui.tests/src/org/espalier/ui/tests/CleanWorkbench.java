package org.espalier.ui.tests;

import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Empties the workbench after a test, and fails the test if an error was logged since the one before. */
final class CleanWorkbench implements AfterEachCallback {
    private static int checkedLogLength;

    @Override
    public void afterEach(ExtensionContext context) throws Exception {
        Runs.clear();
        Workbench.page().closeAllEditors(false);
        ResourcesPlugin.getWorkspace().getRoot().delete(true, true, null);
        Workbench.await(
                "background work to end",
                () -> Job.getJobManager().isIdle() && !Display.getCurrent().readAndDispatch());
        failOnLoggedError();
    }

    /** Reads the file, because a listener would miss what was logged while the workbench started. */
    private static void failOnLoggedError() throws IOException {
        Path log = Platform.getLogFileLocation().toPath();
        String text = Files.exists(log) ? Files.readString(log) : "";
        String added = text.substring(Math.min(checkedLogLength, text.length()));
        checkedLogLength = text.length();
        if (added.lines().anyMatch(line -> line.matches("!ENTRY \\S+ " + IStatus.ERROR + " .*"))) {
            fail("An error was logged:\n" + added);
        }
    }
}
