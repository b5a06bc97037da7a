package org.espalier.ui.tests;

import static org.espalier.ui.tests.Workbench.await;
import static org.espalier.ui.tests.Workbench.awaitEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.espalier.ui.debug.settings.Field;
import org.espalier.ui.debug.settings.LaunchSettings;
import org.espalier.ui.results.chart.ChartCanvas;
import org.espalier.ui.results.chart.ChartView;
import org.espalier.ui.results.plot.Colours;
import org.espalier.ui.results.plot.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class ChartViewTest {
    private static final String COUNTER = """
            atomic Counter {
              output square: int
              output odd: bool
              state n = 1
              phase counting after 1 {
                output { send square(n * n); send odd(n % 2 == 1) }
                internal { n += 1 }
              }
            }
            """;

    @Test
    void chartGrowsWhileTheRunLastsAndTerminatesIt() throws Exception {
        ChartView view = run(Runs.simulation("Counter").with(Field.REAL_TIME, "0.02"));
        await("the first points", () -> !view.canvas().series().isEmpty());
        double early = view.canvas().zoom().span().high();
        await("more points", () -> view.canvas().zoom().span().high() > early);
        assertTrue(view.getContentDescription().startsWith("configured, running: "), view.getContentDescription());

        Controls.press(view, "Terminate");
        await("the end", () -> view.getContentDescription().startsWith("configured, terminated: "));
    }

    @Test
    void zoomedAndTickedPartIsExported() throws Exception {
        ChartView view = run(Runs.simulation("Counter").with(Field.UNTIL, "100.5"));
        awaitEquals("configured, finished: 200 points up to time 100.5", view::getContentDescription);
        assertTrue(Exports.pixels(view.image(), Colours.LIGHT.line(0)) > 1000);
        assertTrue(Exports.pixels(view.image(), Colours.LIGHT.line(1)) > 1000);

        ChartCanvas canvas = view.canvas();
        drag(canvas, 0, canvas.getSize().x / 2);
        assertEquals(0, canvas.zoom().span().low());
        assertEquals(50, canvas.zoom().span().high(), 15);
        while (canvas.zoom().span().high() >= 3) {
            Event wheel = new Event();
            wheel.count = 1;
            wheel.x = canvas.timeScale().start();
            canvas.notifyListeners(SWT.MouseVerticalWheel, wheel);
        }
        assertEquals("time,series,value\n1,square,1\n1,odd,true\n2,square,4\n2,odd,false\n", Exports.text(view.csv()));

        Control side = Controls.of(view);
        Controls.all(side, Text.class).get(0).setText("ODD");
        Controls.choose(Controls.all(side, Table.class).get(0), "Draw None of These");
        assertEquals("time,series,value\n1,square,1\n2,square,4\n", Exports.text(view.csv()));
        assertEquals(0, Exports.pixels(view.image(), Colours.LIGHT.line(1)));

        Controls.press(view, "Show the Whole Run");
        assertEquals(new Interval(0, 100.5), canvas.zoom().span());
    }

    private static ChartView run(LaunchSettings settings) throws Exception {
        Models.create("counter.devs", COUNTER);
        Runs.configure(settings).launch(ILaunchManager.RUN_MODE, null);
        ChartView view = Runs.view(ChartView.ID, ChartView.class);
        // Behind a view that an earlier test has left, it has no size.
        Workbench.page().showView(ChartView.ID);
        await("its layout", () -> view.canvas().getSize().x > 0);
        return view;
    }

    private static void drag(Control control, int from, int to) {
        Event event = new Event();
        event.button = 1;
        event.x = from;
        control.notifyListeners(SWT.MouseDown, event);
        event.x = to;
        control.notifyListeners(SWT.MouseMove, event);
        control.notifyListeners(SWT.MouseUp, event);
    }
}
