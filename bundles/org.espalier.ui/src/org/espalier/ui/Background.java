package org.espalier.ui;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/** Keeps slow work off the UI thread, and brings its results there. */
public final class Background {
    /** Work that may take long. */
    public interface Question<T> {
        T answer() throws CoreException;
    }

    private Background() {}

    /** Answers in a job, for a widget that shows the answer unless it is gone by then. The user is told of a failure. */
    public static <T> void fetch(String name, Question<T> question, Widget widget, Consumer<T> use) {
        ICoreRunnable task = monitor -> {
            T answer = question.answer();
            post(widget, () -> use.accept(answer));
        };
        Job.create(name, task).schedule();
    }

    /** Answers in a job, and uses the answer on the UI thread. A failure is only logged, since it may come at each keystroke. */
    public static <T> void ask(String name, Question<T> question, Consumer<T> use) {
        Job job = Job.create(name, (ICoreRunnable)
                monitor -> attempt(question).ifPresent(answer -> onUiThread(() -> use.accept(answer))));
        job.setPriority(Job.INTERACTIVE);
        job.schedule();
    }

    /** For where the platform wants an answer at once, on any thread. The UI stays alive while it waits. */
    public static <T> Optional<T> await(Question<T> question) {
        if (Display.getCurrent() == null) {
            return attempt(question);
        }
        AtomicReference<Optional<T>> answer = new AtomicReference<>(Optional.empty());
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> answer.set(attempt(question)));
        } catch (InvocationTargetException e) {
            ILog.get().error("Cannot analyse a model", e.getCause());
        } catch (InterruptedException cancelled) {
            return Optional.empty();
        }
        return answer.get();
    }

    public static void onUiThread(Runnable work) {
        if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(work);
        }
    }

    /** Runs an action on the UI thread, unless the widget is gone by then. */
    public static void post(Widget widget, Runnable action) {
        onUiThread(() -> {
            if (!widget.isDisposed()) {
                action.run();
            }
        });
    }

    private static <T> Optional<T> attempt(Question<T> question) {
        try {
            return Optional.of(question.answer());
        } catch (CoreException | RuntimeException | StackOverflowError e) {
            ILog.get().error("Cannot analyse a model", e);
            return Optional.empty();
        }
    }
}
