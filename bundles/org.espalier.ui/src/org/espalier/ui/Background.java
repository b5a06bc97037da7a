package org.espalier.ui;

import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/** Does slow work in a job, for a widget that shows the result. */
public final class Background {
    /** Work that may be too slow for the UI thread. */
    public interface Work<T> {
        T call() throws CoreException;
    }

    private Background() {}

    /** Gives the result to {@code receiver} on the UI thread, unless the widget is gone by then. */
    public static <T> void fetch(String name, Work<T> work, Widget widget, Consumer<T> receiver) {
        ICoreRunnable task = monitor -> {
            T result = work.call();
            post(widget, () -> receiver.accept(result));
        };
        Job.create(name, task).schedule();
    }

    /** Runs an action on the UI thread, unless the widget is gone by then. */
    public static void post(Widget widget, Runnable action) {
        Display display = PlatformUI.getWorkbench().getDisplay();
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (!widget.isDisposed()) {
                    action.run();
                }
            });
        }
    }
}
