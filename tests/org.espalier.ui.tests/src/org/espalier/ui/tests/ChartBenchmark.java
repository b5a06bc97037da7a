package org.espalier.ui.tests;

import static org.espalier.ui.tests.Workbench.await;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.espalier.ui.debug.settings.Field;
import org.espalier.ui.results.chart.ChartCanvas;
import org.espalier.ui.results.chart.ChartView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Measures the Chart view with a million points. It is no test: {@code releng/test ui ChartBenchmark} runs it. */
@ExtendWith(CleanWorkbench.class)
class ChartBenchmark {
    private static final int FRAMES = 200;
    private static final int TURNS_IN = 25;
    /** Noise is the worst case, since each pixel column then has a tall bar. */
    private static final String NOISE = """
            atomic Noise {
              output level: real
              phase sampling after 1 { output { send level(uniform(0, 1)) } }
            }
            """;

    private long longestPause;

    @Test
    void millionPoints() throws Exception {
        Models.create("noise.devs", NOISE);
        Shell window = Workbench.page().getWorkbenchWindow().getShell();
        window.setSize(1280, 800);
        ChartView view = (ChartView) Workbench.page().showView(ChartView.ID);
        await("the layout", () -> !Display.getCurrent().readAndDispatch());
        Workbench.page().setPartState(Workbench.page().getReference(view), IWorkbenchPage.STATE_MAXIMIZED);
        // The first run opens the Console, which is not what is measured.
        Runs.configure(Runs.simulation("Noise").with(Field.UNTIL, "10")).launch(ILaunchManager.RUN_MODE, null);
        await("the first run", () -> view.getContentDescription().contains("finished"));
        Runs.configure(Runs.simulation("Noise").with(Field.UNTIL, "1000000")).launch(ILaunchManager.RUN_MODE, null);
        await(
                "the first point",
                () -> view.getContentDescription().contains("running")
                        && !view.canvas().series().isEmpty());

        long start = System.nanoTime();
        while (view.getContentDescription().contains("running")) {
            longestPause = Math.max(longestPause, nanosToHandleAnEvent());
        }
        long arrival = System.nanoTime() - start;
        assertEquals("configured, finished: 1,000,000 points up to time 1000000", view.getContentDescription());

        long[] frames = IntStream.range(0, FRAMES)
                .mapToLong(frame -> nanosToZoom(view.canvas(), frame / TURNS_IN % 2 == 0 ? 1 : -1))
                .sorted()
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "A million points arrived in %.1f s, with the UI thread busy for at most %d ms at a time.%n"
                        + "A step of zoom on %d by %d pixels took %.1f ms in the median, and %.1f ms at most.%n",
                arrival / 1e9,
                longestPause / 1_000_000,
                view.canvas().getSize().x,
                view.canvas().getSize().y,
                frames[FRAMES / 2] / 1e6,
                frames[FRAMES - 1] / 1e6);
        Workbench.page().setPartState(Workbench.page().getReference(view), IWorkbenchPage.STATE_RESTORED);
    }

    private static long nanosToHandleAnEvent() throws InterruptedException {
        long start = System.nanoTime();
        if (Display.getCurrent().readAndDispatch()) {
            return System.nanoTime() - start;
        }
        Thread.sleep(1);
        return 0;
    }

    /** From the turn of the wheel to the end of the painting that it causes. */
    private static long nanosToZoom(ChartCanvas canvas, int turn) {
        AtomicBoolean painted = new AtomicBoolean();
        Listener listener = event -> painted.set(true);
        canvas.addListener(SWT.Paint, listener);
        Event wheel = new Event();
        wheel.count = turn;
        wheel.x = canvas.getSize().x / 2;
        long start = System.nanoTime();
        canvas.notifyListeners(SWT.MouseVerticalWheel, wheel);
        while (!painted.get()) {
            Display.getCurrent().readAndDispatch();
        }
        canvas.removeListener(SWT.Paint, listener);
        return System.nanoTime() - start;
    }
}
