package org.espalier.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** The running workbench. Tests run on its thread, so waiting means running its event loop. */
final class Workbench {
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    private Workbench() {}

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    static void await(String what, Callable<Boolean> condition) throws Exception {
        if (!becomesTrue(condition)) {
            fail("Gave up waiting for " + what + ". " + activity());
        }
    }

    static <T> void awaitEquals(T expected, Callable<T> actual) throws Exception {
        if (!becomesTrue(() -> Objects.equals(expected, actual.call()))) {
            assertEquals(expected, actual.call(), () -> "Gave up waiting. " + activity());
        }
    }

    /** Also waits for the debugger's display of a source, which sleeps first and so counts as idle. */
    static void awaitIdle() throws Exception {
        await(
                "background work to end",
                () -> Job.getJobManager().isIdle()
                        && jobs().noneMatch(job -> job.getName().startsWith("Debug Source "))
                        && !Display.getCurrent().readAndDispatch()
                        && Job.getJobManager().isIdle());
    }

    /** What may be in the way of a wait. */
    private static String activity() {
        return "Jobs: "
                + jobs().filter(job -> job.getState() != Job.SLEEPING)
                        .map(Job::getName)
                        .toList()
                + ". Windows: "
                + Stream.of(Display.getCurrent().getShells())
                        .filter(Shell::isVisible)
                        .map(Shell::getText)
                        .toList();
    }

    private static Stream<Job> jobs() {
        return Stream.of(Job.getJobManager().find(null));
    }

    private static boolean becomesTrue(Callable<Boolean> condition) throws Exception {
        Instant deadline = Instant.now().plus(PATIENCE);
        Display display = Display.getCurrent();
        while (!condition.call()) {
            if (Instant.now().isAfter(deadline)) {
                return false;
            }
            if (!display.readAndDispatch()) {
                Thread.sleep(10);
            }
        }
        return true;
    }
}
