package org.espalier.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.eclipse.swt.widgets.Display;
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
            fail("Gave up waiting for " + what);
        }
    }

    static <T> void awaitEquals(T expected, Callable<T> actual) throws Exception {
        if (!becomesTrue(() -> Objects.equals(expected, actual.call()))) {
            assertEquals(expected, actual.call());
        }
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
