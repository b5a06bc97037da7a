package org.espalier.ui.results.study;

import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.espalier.ui.results.plot.Colours;
import org.espalier.ui.results.plot.Pen;
import org.espalier.ui.results.plot.Picture;

/** Shows a {@link Scatter}. A click picks a point, a drag zooms in on some points, and a double click zooms out. */
final class PlotCanvas extends Canvas {
    private static final Point IMAGE_SIZE = new Point(1000, 640);
    private static final int LEAST_DRAG = 5;

    /** Plots those rows of a sheet that pass a test. */
    interface Plotter {
        Scatter plot(Predicate<Sheet.Row> shown);
    }

    private Optional<Plotter> plotter = Optional.empty();
    private Optional<Scatter> scatter = Optional.empty();
    private Optional<Set<Integer>> runsInFocus = Optional.empty();
    private Optional<Sheet.Row> marked = Optional.empty();
    private Optional<Point> dragStart = Optional.empty();
    private Optional<Rectangle> box = Optional.empty();
    private int lineHeight;

    PlotCanvas(Composite parent, Consumer<Sheet.Row> onPick) {
        super(parent, SWT.DOUBLE_BUFFERED);
        addPaintListener(event -> paint(new Pen(event.gc, Colours.around(this))));
        addListener(
                SWT.MouseDown,
                event -> dragStart = Optional.of(new Point(event.x, event.y)).filter(start -> event.button == 1));
        addListener(SWT.MouseMove, this::move);
        addListener(SWT.MouseUp, event -> {
            box.ifPresentOrElse(this::zoomTo, () -> rowAt(event).ifPresent(onPick));
            dragStart = Optional.empty();
            box = Optional.empty();
            redraw();
        });
        addListener(SWT.MouseDoubleClick, event -> zoomOut());
    }

    void show(Optional<Plotter> next) {
        plotter = next;
        replot();
    }

    void mark(Optional<Sheet.Row> row) {
        marked = row;
        redraw();
    }

    void zoomOut() {
        runsInFocus = Optional.empty();
        replot();
    }

    ImageData image() {
        Picture blank = Pen::clear;
        return scatter.map(Picture.class::cast).orElse(blank).render(IMAGE_SIZE);
    }

    private void replot() {
        scatter = plotter.map(present -> present.plot(
                row -> runsInFocus.map(runs -> runs.contains(row.run())).orElse(true)));
        redraw();
    }

    private void move(Event event) {
        box = dragStart
                .map(start -> new Rectangle(
                        Math.min(start.x, event.x),
                        Math.min(start.y, event.y),
                        Math.abs(start.x - event.x),
                        Math.abs(start.y - event.y)))
                .filter(dragged -> dragged.width + dragged.height >= LEAST_DRAG);
        if (dragStart.isPresent()) {
            redraw();
        }
        setToolTipText(rowAt(event)
                .map(scatter.map(plot -> plot.sheet()).orElse(Sheet.EMPTY)::describe)
                .map(LegacyActionTools::escapeMnemonics)
                .orElse(null));
    }

    private void zoomTo(Rectangle area) {
        Set<Integer> inside = scatter.stream()
                .flatMap(plot -> plot.rowsIn(area, getSize(), lineHeight))
                .map(Sheet.Row::run)
                .collect(Collectors.toSet());
        if (!inside.isEmpty()) {
            runsInFocus = Optional.of(inside);
            replot();
        }
    }

    private void paint(Pen pen) {
        lineHeight = pen.lineHeight();
        pen.clear(getSize());
        scatter.ifPresent(plot -> {
            plot.draw(pen, getSize());
            marked.ifPresent(row -> plot.mark(pen, getSize(), row));
        });
        box.ifPresent(pen::tint);
    }

    private Optional<Sheet.Row> rowAt(Event event) {
        return scatter.flatMap(plot -> plot.rowNear(new Point(event.x, event.y), getSize(), lineHeight));
    }
}
