package org.espalier.ui.scene;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.espalier.scene.Scene;
import org.espalier.scene.painting.Camera;
import org.espalier.scene.painting.Pixel;
import org.espalier.scene.painting.Theme;
import org.espalier.ui.results.plot.Colours;
import org.espalier.ui.results.plot.Pen;
import org.espalier.ui.results.plot.Picture;

/** Shows a scene, and lets the mouse and the keys move the camera. */
public final class SceneCanvas extends Canvas {
    private static final double DEGREES_A_PIXEL = 0.4;
    private static final int PIXELS_A_KEY = 25;
    private static final int CONTEXT_BUTTON = 3;
    private static final double ZOOM_STEP = 1.2;
    private static final Point IMAGE_SIZE = new Point(1200, 900);

    private Scene scene = Scene.EMPTY;
    private String whenEmpty = "";

    /** Until the user chooses one, it is what suits the scene. */
    private Optional<Camera> chosen = Optional.empty();

    /** The last event of a drag. GTK may mark a move as pressed before it has reported the press, so marks are not enough. */
    private Optional<Event> drag = Optional.empty();

    SceneCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED);
        addPaintListener(event -> paint(event.gc));
        addListener(SWT.MouseDown, event -> {
            drag = Optional.of(event).filter(press -> press.button != CONTEXT_BUTTON);
            setFocus();
        });
        addListener(SWT.MouseUp, event -> drag = Optional.empty());
        addListener(SWT.MouseMove, this::dragged);
        addListener(
                SWT.MouseVerticalWheel,
                event -> zoom(Integer.signum(event.count), event.x - getSize().x / 2.0, event.y - getSize().y / 2.0));
        addListener(SWT.MouseDoubleClick, event -> showAll());
        addListener(SWT.KeyDown, this::pressed);
    }

    public Scene scene() {
        return scene;
    }

    public Camera camera() {
        return chosen.orElseGet(() -> Camera.suiting(scene));
    }

    void show(Scene next, String explanationIfEmpty) {
        scene = next;
        whenEmpty = explanationIfEmpty;
        redraw();
    }

    void lookFrom(Camera camera) {
        chosen = Optional.of(camera);
        redraw();
    }

    void forgetCamera() {
        chosen = Optional.empty();
    }

    ImageData image() {
        Picture picture = (pen, size) -> ScreenEasel.paint(pen.gc(), scene, camera(), Theme.LIGHT, size);
        return picture.render(IMAGE_SIZE);
    }

    private void paint(GC gc) {
        Colours colours = Colours.around(this);
        ScreenEasel.paint(gc, scene, camera(), colours == Colours.DARK ? Theme.DARK : Theme.LIGHT, getSize());
        if (scene.figures().isEmpty()) {
            new Pen(gc, colours).writeInMiddle(whenEmpty, getSize());
        }
    }

    private void dragged(Event event) {
        drag.ifPresent(last -> {
            push(event.x - last.x, event.y - last.y, (event.stateMask & (SWT.SHIFT | SWT.BUTTON2)) != 0);
            drag = Optional.of(event);
        });
    }

    private void pressed(Event event) {
        boolean shifted = (event.stateMask & SWT.SHIFT) != 0;
        switch (event.keyCode) {
            case SWT.ARROW_LEFT -> push(-PIXELS_A_KEY, 0, shifted);
            case SWT.ARROW_RIGHT -> push(PIXELS_A_KEY, 0, shifted);
            case SWT.ARROW_UP -> push(0, -PIXELS_A_KEY, shifted);
            case SWT.ARROW_DOWN -> push(0, PIXELS_A_KEY, shifted);
            case SWT.HOME -> showAll();
            default -> {
                if (event.character == '+' || event.character == '-') {
                    zoom(event.character == '+' ? 1 : -1, 0, 0);
                }
            }
        }
    }

    /** The plan is moved, and any other view turned. */
    private void push(int right, int down, boolean moves) {
        Camera camera = camera();
        lookFrom(
                moves || camera.showsPlan()
                        ? camera.moved(right, down)
                        : camera.turned(-right * DEGREES_A_PIXEL, down * DEGREES_A_PIXEL));
    }

    private void zoom(int steps, double right, double down) {
        lookFrom(camera().zoomed(Math.pow(ZOOM_STEP, steps), new Pixel(right, down)));
    }

    private void showAll() {
        lookFrom(Camera.at(camera().azimuth(), camera().elevation()));
    }
}
