package org.espalier.ui.results.chart;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.espalier.ui.results.plot.Interval;
import org.espalier.ui.results.plot.Scale;

/** What mouse and keyboard do to a chart. */
final class Gestures {
    static final double ZOOM_STEP = 1.5;

    private static final double MOVE_STEP = 0.1;
    /** A shorter drag is a click with an unsteady hand. */
    private static final int LEAST_DRAG = 5;

    private final ChartCanvas canvas;
    private final Zoom zoom;
    private OptionalInt pointer = OptionalInt.empty();
    private OptionalInt markStart = OptionalInt.empty();
    private boolean grabbed;

    Gestures(ChartCanvas canvas, Zoom zoom) {
        this.canvas = canvas;
        this.zoom = zoom;
        on(SWT.MouseDown, this::press);
        on(SWT.MouseEnter, this::move);
        on(SWT.MouseMove, this::move);
        on(SWT.MouseUp, event -> release());
        on(SWT.MouseExit, event -> pointer = markStart.isPresent() || grabbed ? pointer : OptionalInt.empty());
        on(SWT.MouseDoubleClick, event -> zoom.showAll());
        on(SWT.MouseVerticalWheel, this::turnWheel);
        on(SWT.MouseHorizontalWheel, event -> zoom.move(-MOVE_STEP * Integer.signum(event.count)));
        on(SWT.KeyDown, this::type);
        canvas.addTraverseListener(event -> event.doit |= event.character == SWT.TAB);
    }

    /** The time under the pointer. */
    OptionalDouble probe() {
        return pointer.stream()
                .mapToDouble(canvas.timeScale()::value)
                .filter(zoom.span()::contains)
                .findFirst();
    }

    /** The span over which the pointer is being dragged. */
    Optional<Interval> marked() {
        if (markStart.isEmpty()
                || pointer.isEmpty()
                || Math.abs(markStart.getAsInt() - pointer.getAsInt()) < LEAST_DRAG) {
            return Optional.empty();
        }
        return Optional.of(
                Interval.EMPTY.including(timeAt(markStart.getAsInt())).including(timeAt(pointer.getAsInt())));
    }

    private void on(int type, Listener listener) {
        canvas.addListener(type, event -> {
            listener.handleEvent(event);
            canvas.redraw();
        });
    }

    private double timeAt(int x) {
        Scale time = canvas.timeScale();
        return time.value(Math.max(time.start(), Math.min(x, time.end())));
    }

    private void press(Event event) {
        canvas.setFocus();
        pointer = OptionalInt.of(event.x);
        grabbed = event.button == 2 || event.button == 1 && (event.stateMask & SWT.SHIFT) != 0;
        markStart = event.button == 1 && !grabbed ? pointer : OptionalInt.empty();
    }

    private void move(Event event) {
        if (grabbed) {
            Scale time = canvas.timeScale();
            zoom.move((double) (pointer.orElse(event.x) - event.x) / (time.end() - time.start()));
        }
        pointer = OptionalInt.of(event.x);
    }

    private void release() {
        marked().ifPresent(zoom::show);
        markStart = OptionalInt.empty();
        grabbed = false;
    }

    private void turnWheel(Event event) {
        event.doit = false;
        int turn = Integer.signum(event.count);
        if ((event.stateMask & SWT.SHIFT) != 0) {
            zoom.move(-MOVE_STEP * turn);
        } else if (event.x < canvas.timeScale().start()) {
            canvas.scrollLanes(-turn);
        } else {
            zoom.scale(Math.pow(ZOOM_STEP, -turn), timeAt(event.x));
        }
    }

    private void type(Event event) {
        switch (event.character == 0 ? event.keyCode : event.character) {
            case '+', '=' -> zoom.scale(1 / ZOOM_STEP);
            case '-' -> zoom.scale(ZOOM_STEP);
            case '0', SWT.HOME -> zoom.showAll();
            case SWT.ARROW_LEFT -> zoom.move(-MOVE_STEP);
            case SWT.ARROW_RIGHT -> zoom.move(MOVE_STEP);
            case SWT.ARROW_UP -> canvas.scrollLanes(-1);
            case SWT.ARROW_DOWN -> canvas.scrollLanes(1);
            case SWT.ESC -> markStart = OptionalInt.empty();
            default -> {
                return;
            }
        }
        event.doit = false;
    }
}
