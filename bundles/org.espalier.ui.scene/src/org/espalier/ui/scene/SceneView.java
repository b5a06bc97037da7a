package org.espalier.ui.scene;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.espalier.debug.protocol.SimulationServer;
import org.espalier.scene.Scene;
import org.espalier.scene.painting.Camera;
import org.espalier.ui.Actions;
import org.espalier.ui.Icons;
import org.espalier.ui.Pages;
import org.espalier.ui.debugger.model.Answers;
import org.espalier.ui.debugger.model.SimulationTarget;
import org.espalier.ui.debugger.model.SimulationThread;
import org.espalier.ui.debugger.model.Suspension;
import org.espalier.ui.debugger.views.TimelineView;
import org.espalier.ui.results.Export;
import org.espalier.ui.results.ExportAction;

/** What a model's plots hold: in a run, in a recording, or where the debugger stands, whichever has come last. */
public final class SceneView extends TimelineView {
    public static final String ID = "org.espalier.ui.scene";

    private static final int REFRESH_MILLIS = 60;
    private static final MathContext DIGITS = new MathContext(5);
    private static final String INVITATION = "Run or debug a model that has a Plot.";

    private final Runnable watcher = this::watch;
    private SceneCanvas canvas;
    private Player player;
    private IAction export;
    private Optional<Showing> showing = Optional.empty();
    private Optional<Suspension> asked = Optional.empty();
    private Optional<ExportAction.Subject> subject = Optional.empty();
    private String title = "";
    private String description = "";
    private long changesShown;

    /** Opens the view on a film, from any thread. */
    static void open(Showing showing, int mode) {
        Pages.post(page -> ((SceneView) page.showView(ID, null, mode)).show(showing));
    }

    public SceneCanvas canvas() {
        return canvas;
    }

    public Export image() {
        return Export.png(canvas.image());
    }

    @Override
    public void setFocus() {
        canvas.setFocus();
    }

    @Override
    protected void createContents(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        canvas = new SceneCanvas(parent);
        canvas.show(Scene.EMPTY, INVITATION);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        player = new Player(parent, this::showFrame);
        export = ExportAction.image(() -> subject.orElseThrow(), this::image);
        List.of(
                        Actions.of("From Above", Icons.of(SceneView.class, "plan"), () -> canvas.lookFrom(Camera.PLAN)),
                        Actions.of(
                                "In 3-D", Icons.of(SceneView.class, "oblique"), () -> canvas.lookFrom(Camera.OBLIQUE)),
                        export)
                .forEach(getViewSite().getActionBars().getToolBarManager()::add);
        turnTo("", Optional.empty(), Optional.empty());
    }

    @Override
    protected void refresh() {
        Optional<SimulationThread> thread = timeline.thread();
        Optional<Suspension> here = thread.flatMap(SimulationThread::suspension);
        if (here.isPresent() && !here.equals(asked)) {
            asked = here;
            SimulationTarget target = thread.orElseThrow().target();
            Answers.use(
                    target.ask(SimulationServer::plots).thenApplyAsync(plots -> Scene.ofStates(plots.states())),
                    scene -> {
                        if (here.equals(asked) && !canvas.isDisposed()) {
                            showStop(target, here.orElseThrow(), scene);
                        }
                    },
                    runHasMovedOn -> {});
        }
    }

    @Override
    protected String describe() {
        return description;
    }

    private void show(Showing next) {
        turnTo(next.title(), next.project(), Optional.of(next));
        showFrame();
        watch();
    }

    private void showStop(SimulationTarget target, Suspension here, Scene scene) {
        turnTo(target.getName(), Optional.of(target.project()), Optional.empty());
        present(
                scene,
                "debugged: time " + here.moment().time() + ", event "
                        + here.moment().event());
    }

    /** The camera stays where it is for another run of the same model. */
    private void turnTo(String nextTitle, Optional<IProject> project, Optional<Showing> film) {
        if (!nextTitle.equals(title)) {
            canvas.forgetCamera();
        }
        title = nextTitle;
        showing = film;
        subject = project.map(owner -> new ExportAction.Subject(owner, nextTitle));
        export.setEnabled(subject.isPresent());
        player.reset();
        player.setVisible(film.isPresent());
        GridDataFactory.fillDefaults().exclude(film.isEmpty()).applyTo(player);
        player.getParent().layout();
    }

    /** Follows a film that grows. */
    private void watch() {
        showing.filter(unused -> !canvas.isDisposed()).ifPresent(shown -> {
            // Asked first, so that the last frame has all.
            boolean live = shown.isLive().getAsBoolean();
            if (!live || shown.film().changes() != changesShown) {
                showFrame();
            }
            if (live) {
                canvas.getDisplay().timerExec(REFRESH_MILLIS, watcher);
            }
        });
    }

    private void showFrame() {
        showing.ifPresent(shown -> {
            String state = shown.isLive().getAsBoolean() ? "running" : "recorded";
            changesShown = shown.film().changes();
            double end = shown.film().end();
            double time = player.position() * end;
            present(shown.film().at(time), state + ": time " + digitsOf(time) + " of " + digitsOf(end));
        });
    }

    private void present(Scene scene, String state) {
        canvas.show(scene, "No Plot has anything to show at this time.");
        description = title + ", " + state;
        updateDescription();
    }

    private static String digitsOf(double time) {
        return BigDecimal.valueOf(time).round(DIGITS).stripTrailingZeros().toPlainString();
    }
}
