package org.espalier.ui.tests;

import static org.espalier.ui.tests.Workbench.await;
import static org.espalier.ui.tests.Workbench.awaitEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.espalier.debug.protocol.Move;
import org.espalier.scene.Shape;
import org.espalier.scene.painting.Camera;
import org.espalier.ui.debug.settings.Field;
import org.espalier.ui.debug.settings.LaunchSettings;
import org.espalier.ui.scene.SceneView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class SceneViewTest {
    /** At each whole time, its trail gets one more point. */
    private static final String WALK = """
            import espalier.scenes.*
            atomic Walker {
              output step: Point
              state n = 1
              phase walking after 1 {
                output { send step(Point(n, n % 2)) }
                internal { n += 1 }
              }
            }
            coupled Walk {
              component walker: Walker
              component plot: Plot
              connect walker.step(point) -> plot.draw(extend("path", point, blue))
            }
            """;

    @Test
    void sceneGrowsWhileTheRunLasts() throws Exception {
        SceneView view = run(Runs.simulation("Walk").with(Field.REAL_TIME, "0.02"));
        await("the first points", () -> points(view) > 0);
        int early = points(view);
        await("more points", () -> points(view) > early);
        assertTrue(view.getContentDescription().startsWith("configured, running: "), view.getContentDescription());

        Runs.end();
        await("the end", () -> view.getContentDescription().startsWith("configured, recorded: "));
    }

    @Test
    void savedSceneIsReplayedTurnedAndExported() throws Exception {
        SceneView live = run(Runs.simulation("Walk").with(Field.UNTIL, "10").with(Field.SCENE, "walk.scene"));
        awaitEquals("configured, recorded: time 10 of 10", live::getContentDescription);
        Workbench.page().hideView(live);
        IFile saved = ResourcesPlugin.getWorkspace()
                .getRoot()
                .getProject(Models.PROJECT)
                .getFile("walk.scene");
        await("the file in the workspace", saved::exists);
        IDE.openEditor(Workbench.page(), saved);
        SceneView view = Runs.view(SceneView.ID, SceneView.class);
        awaitEquals("walk, recorded: time 10 of 10", view::getContentDescription);
        assertEquals(10, points(view));
        assertTrue(Exports.pixels(view.image(), new Color(0x17, 0x69, 0xb5)) > 100);

        Scale slider = Controls.all(Controls.of(view), Scale.class).get(0);
        slider.setSelection(slider.getMaximum() * 95 / 100);
        Controls.click(slider);
        assertEquals(9, points(view));
        Controls.click(Controls.all(Controls.of(view), Button.class).get(0));
        awaitEquals("walk, recorded: time 10 of 10", view::getContentDescription);

        drag(view.canvas(), 50);
        assertEquals(Camera.PLAN.moved(50, 0), view.canvas().camera());
        Controls.press(view, "In 3-D");
        drag(view.canvas(), 50);
        assertEquals(Camera.OBLIQUE.turned(-20, 0), view.canvas().camera());
    }

    @Test
    void sceneFollowsTheDebuggerInBothDirections() throws Exception {
        ITextEditor editor = Models.open(Models.create("walk.devs", WALK));
        try {
            Debugger debugger = Debugger.start(editor);
            SceneView view = (SceneView) Workbench.page().showView(SceneView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
            // The first event at a time comes before that time's point has reached the plot.
            debugger.after(() -> debugger.target().thread().move(Move.toTime("8")));
            awaitEquals(7, () -> points(view));
            debugger.after(() -> debugger.target().thread().move(Move.toTime("3")));
            awaitEquals(2, () -> points(view));
            assertTrue(view.getContentDescription().contains(", debugged: time 3, "), view.getContentDescription());
            Workbench.page().hideView(view);
        } finally {
            Debugger.clear();
        }
    }

    private static SceneView run(LaunchSettings settings) throws Exception {
        Models.create("walk.devs", WALK);
        Runs.configure(settings).launch(ILaunchManager.RUN_MODE, null);
        return Runs.view(SceneView.ID, SceneView.class);
    }

    private static int points(SceneView view) {
        return view.canvas().scene().figures().stream()
                .mapToInt(figure -> ((Shape.Line) figure.shape()).points().size())
                .sum();
    }

    /** The first move comes too early, as it can on a busy machine. */
    private static void drag(Control control, int right) {
        control.notifyListeners(SWT.MouseMove, pressedAt(-500));
        control.notifyListeners(SWT.MouseDown, pressedAt(0));
        control.notifyListeners(SWT.MouseMove, pressedAt(right));
        control.notifyListeners(SWT.MouseUp, pressedAt(right));
    }

    private static Event pressedAt(int x) {
        Event event = new Event();
        event.x = x;
        event.stateMask = SWT.BUTTON1;
        return event;
    }
}
