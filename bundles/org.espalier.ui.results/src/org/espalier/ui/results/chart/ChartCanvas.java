package org.espalier.ui.results.chart;

import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ScrollBar;
import org.espalier.ui.results.plot.Colours;
import org.espalier.ui.results.plot.Pen;
import org.espalier.ui.results.plot.Scale;
import org.espalier.ui.results.series.Series;

/** Shows a {@link StepChart}, with as many lanes as fit and a scroll bar for the others. */
public final class ChartCanvas extends Canvas {
    private static final int LEAST_IMAGE_WIDTH = 1000;
    private static final int IMAGE_LANE_HEIGHT = 110;
    private static final int MOST_IMAGE_HEIGHT = 16_000;

    private final Zoom zoom = new Zoom();
    private final Gestures gestures = new Gestures(this, zoom);
    private List<Series> series = List.of();
    private double end;
    private String whenEmpty = "Run a model to see its outputs here.";

    public ChartCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.V_SCROLL);
        // A bar that hides would hide that there are more lanes.
        setScrollbarsMode(SWT.NONE);
        getVerticalBar().addListener(SWT.Selection, event -> redraw());
        addListener(SWT.Resize, event -> fitScrollBar());
        addPaintListener(event -> paint(new Pen(event.gc, Colours.around(this))));
    }

    public Zoom zoom() {
        return zoom;
    }

    public List<Series> series() {
        return series;
    }

    public void show(List<Series> nextSeries, double nextEnd, String explanationIfEmpty) {
        series = nextSeries;
        end = nextEnd;
        whenEmpty = explanationIfEmpty;
        zoom.setEnd(end);
        fitScrollBar();
        redraw();
    }

    /** All lanes, over the span that is shown. */
    ImageData image() {
        Rectangle area = getClientArea();
        Point size = new Point(
                Math.max(area.width, LEAST_IMAGE_WIDTH),
                Math.min(Math.max(area.height, IMAGE_LANE_HEIGHT * Math.max(2, series.size())), MOST_IMAGE_HEIGHT));
        return new StepChart(series, zoom.span(), end, 0, OptionalDouble.empty()).render(size);
    }

    public Scale timeScale() {
        return StepChart.timeScale(zoom.span(), getClientArea().width);
    }

    void scrollLanes(int count) {
        getVerticalBar().setSelection(getVerticalBar().getSelection() + count);
    }

    private void paint(Pen pen) {
        Point size = new Point(getClientArea().width, getClientArea().height);
        if (series.isEmpty()) {
            pen.clear(size);
            pen.writeInMiddle(whenEmpty, size);
            return;
        }
        int count = lanesThatFit();
        int first = Math.min(getVerticalBar().getSelection(), series.size() - count);
        new StepChart(series.subList(first, first + count), zoom.span(), end, first, gestures.probe()).draw(pen, size);
        gestures.marked().ifPresent(marked -> {
            int left = timeScale().pixel(marked.low());
            pen.tint(new Rectangle(left, 0, timeScale().pixel(marked.high()) - left, size.y));
        });
    }

    private void fitScrollBar() {
        int count = lanesThatFit();
        ScrollBar bar = getVerticalBar();
        bar.setValues(bar.getSelection(), 0, Math.max(1, series.size()), Math.max(1, count), 1, Math.max(1, count));
        bar.setVisible(count < series.size());
    }

    private int lanesThatFit() {
        GC gc = new GC(this);
        int line = gc.getFontMetrics().getHeight();
        gc.dispose();
        int room = (int) ((getClientArea().height - StepChart.axisHeight(line)) / (StepChart.LEAST_LANE_HEIGHT * line));
        return Math.min(series.size(), Math.max(1, room));
    }
}
