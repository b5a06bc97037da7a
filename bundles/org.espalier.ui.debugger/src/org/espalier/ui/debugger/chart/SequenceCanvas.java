package org.espalier.ui.debugger.chart;

import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ScrollBar;
import org.espalier.debug.events.Event;
import org.espalier.ui.debugger.views.TimelineView;
import org.espalier.ui.results.plot.Colours;

/** Shows a sequence chart that can be scrolled and zoomed. A click or an arrow key selects an event. */
public final class SequenceCanvas extends Canvas {
    private static final double USUAL_UNIT = 26;
    private static final double SMALLEST_UNIT = 0.25;
    private static final double LARGEST_UNIT = 2000;
    private static final int REACH = 14;

    private Sequence sequence = new Sequence(List.of(), false);
    private long current;
    private double unit = USUAL_UNIT;
    private int gutter;
    private int line = 1;

    SequenceCanvas(Composite parent, LongConsumer selection) {
        super(parent, SWT.H_SCROLL | SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
        addPaintListener(
                event -> new SequencePainter(event.gc, getClientArea(), sequence, viewport(), Colours.around(parent))
                        .paint(current));
        addListener(SWT.Resize, event -> reveal());
        getHorizontalBar().addListener(SWT.Selection, event -> redraw());
        getVerticalBar().addListener(SWT.Selection, event -> redraw());
        addListener(SWT.MouseDown, event -> eventAt(event.x, event.y).ifPresent(hit -> selection.accept(hit.id())));
        addListener(
                SWT.MouseHover,
                event -> setToolTipText(
                        eventAt(event.x, event.y).map(SequenceCanvas::tip).orElse(null)));
        addListener(SWT.MouseVerticalWheel, event -> {
            if ((event.stateMask & SWT.MOD1) != 0) {
                event.doit = false;
                zoom(event.count > 0 ? 1.25 : 0.8);
            }
        });
        addListener(SWT.KeyDown, event -> {
            int index = sequence.indexOf(current) + (event.keyCode == SWT.ARROW_RIGHT ? 1 : -1);
            if ((event.keyCode == SWT.ARROW_RIGHT || event.keyCode == SWT.ARROW_LEFT)
                    && index >= 0
                    && index < sequence.events().size()) {
                selection.accept(sequence.events().get(index).id());
            }
        });
    }

    public Sequence sequence() {
        return sequence;
    }

    /** Where the event with an index is drawn. */
    public Point locationOf(int index) {
        return new Point(viewport().x(sequence.positionOf(index)), viewport().y(sequence.laneOf(index)));
    }

    void show(Sequence shown, long currentEvent) {
        if (shown == sequence && currentEvent == current) {
            return;
        }
        sequence = shown;
        current = currentEvent;
        GC gc = new GC(this);
        line = gc.getFontMetrics().getHeight();
        gutter = REACH
                + Math.min(
                        16 * line,
                        sequence.lanes().stream()
                                .mapToInt(path -> gc.stringExtent(TimelineView.shortened(path)).x)
                                .max()
                                .orElse(0));
        gc.dispose();
        reveal();
    }

    void zoom(double factor) {
        double middle = viewport().positionAt((gutter + getClientArea().width) / 2);
        unit = Math.max(SMALLEST_UNIT, Math.min(LARGEST_UNIT, unit * factor));
        sizeBars();
        getHorizontalBar().setSelection((int) ((middle + 1) * unit - (getClientArea().width - gutter) / 2.0));
        redraw();
    }

    /** Scrolls to the current event, unless it is in sight. */
    private void reveal() {
        sizeBars();
        int index = sequence.indexOf(current);
        Rectangle area = getClientArea();
        // Before it is laid out, nothing is in sight.
        if (index >= 0 && area.height > 2 * viewport().laneHeight()) {
            Point at = locationOf(index);
            if (at.x < gutter + REACH || at.x > area.width - REACH) {
                getHorizontalBar()
                        .setSelection((int) ((sequence.positionOf(index) + 1) * unit - 0.7 * (area.width - gutter)));
            }
            if (at.y < viewport().header() + line || at.y > area.height - REACH) {
                getVerticalBar()
                        .setSelection(sequence.laneOf(index) * viewport().laneHeight() - area.height / 2);
            }
        }
        redraw();
    }

    private void sizeBars() {
        Rectangle area = getClientArea();
        size(getHorizontalBar(), (int) ((sequence.events().size() + 3) * unit), area.width - gutter);
        size(
                getVerticalBar(),
                sequence.lanes().size() * viewport().laneHeight() + line,
                area.height - viewport().header());
    }

    private void size(ScrollBar bar, int whole, int shown) {
        int page = Math.max(1, shown);
        bar.setValues(bar.getSelection(), 0, Math.max(whole, page), page, 2 * line, page);
    }

    private Viewport viewport() {
        return new Viewport(
                gutter,
                line,
                unit,
                getHorizontalBar().getSelection(),
                getVerticalBar().getSelection());
    }

    private Optional<Event> eventAt(int x, int y) {
        return sequence.nearest(viewport().laneAt(y), viewport().positionAt(x)).stream()
                .filter(index -> x > gutter && Math.abs(locationOf(index).x - x) <= REACH)
                .mapToObj(sequence.events()::get)
                .findFirst();
    }

    private static String tip(Event event) {
        return LegacyActionTools.escapeMnemonics(Stream.of(
                        "#" + event.id() + " at " + event.time() + ": "
                                + event.kind().label(),
                        event.messages(),
                        event.phase().isEmpty() ? "" : event.outcome())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n")));
    }
}
