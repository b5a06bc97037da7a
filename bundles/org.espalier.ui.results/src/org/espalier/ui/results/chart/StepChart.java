package org.espalier.ui.results.chart;

import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.espalier.ui.results.plot.Digits;
import org.espalier.ui.results.plot.Interval;
import org.espalier.ui.results.plot.Pen;
import org.espalier.ui.results.plot.Picture;
import org.espalier.ui.results.plot.Scale;
import org.espalier.ui.results.series.Series;

/**
 * Series as steps, each in a lane of its own, above one time axis.
 *
 * @param end the time up to which the last values hold
 * @param firstColour of the first lane, so that a lane keeps its colour when others scroll away
 * @param probe the time whose values are written next to the names
 */
public record StepChart(List<Series> series, Interval span, double end, int firstColour, OptionalDouble probe)
        implements Picture {
    /** In lines of text: the name, and room for two labels. */
    static final double LEAST_LANE_HEIGHT = 3.2;

    private static final int LEFT_MARGIN = 84;
    private static final int RIGHT_MARGIN = 28;

    static Scale timeScale(Interval span, int width) {
        return new Scale(span, LEFT_MARGIN, Math.max(LEFT_MARGIN + 1, width - RIGHT_MARGIN));
    }

    static int axisHeight(int lineHeight) {
        return lineHeight + Pen.GAP;
    }

    @Override
    public void draw(Pen pen, Point size) {
        pen.clear(size);
        Scale time = timeScale(span, size.x);
        Rectangle area =
                new Rectangle(time.start(), 0, time.end() - time.start(), size.y - axisHeight(pen.lineHeight()));
        pen.horizontalAxis(time, pen.fitting(time::ticks), area);
        pen.write("time", pen.colours().faint(), Pen.GAP, area.height + Pen.GAP / 2, 0);
        for (int i = 0; i < series.size(); i++) {
            int top = area.height * i / series.size();
            Rectangle lane = new Rectangle(area.x, top, area.width, area.height * (i + 1) / series.size() - top);
            new Lane(series.get(i), pen, pen.colours().line(firstColour + i), lane).draw(time, end, probe);
        }
        probe.ifPresent(at -> drawProbe(pen, time, at, area));
    }

    private void drawProbe(Pen pen, Scale time, double at, Rectangle area) {
        int x = time.pixel(at);
        pen.gc().setBackground(pen.colours().faint());
        pen.gc().fillRectangle(x, 0, 1, area.height);
        String label = Digits.toStep(at, span.length() / area.width);
        int width = pen.widthOf(label) + 2 * Pen.GAP;
        pen.gc().fillRectangle(x - width / 2, area.height, width, axisHeight(pen.lineHeight()));
        pen.write(label, pen.colours().background(), x, area.height + Pen.GAP / 2, 0.5);
    }
}
