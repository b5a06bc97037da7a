package org.espalier.ui.results.chart;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.espalier.ui.results.plot.Digits;
import org.espalier.ui.results.plot.Interval;
import org.espalier.ui.results.plot.Pen;
import org.espalier.ui.results.plot.Scale;
import org.espalier.ui.results.series.Series;
import org.espalier.ui.results.series.Sketch;

/** Draws one series. The steps are rectangles, which are much quicker to fill than a long line is to stroke. */
record Lane(Series series, Pen pen, Color colour, Rectangle area) {
    private static final int THICKNESS = 2;
    private static final int DOT = 6;
    /** A lane too low for round ticks has its ends labelled, to one part in this many. */
    private static final int STEPS_TOLD = 1000;
    /** Points get dots while there are at least this many pixels for each. */
    private static final int PIXELS_FOR_A_DOT = 12;

    void draw(Scale time, double end, OptionalDouble probe) {
        Sketch sketch = series.sketch(time);
        int margin = pen.lineHeight() / 2;
        Scale values = new Scale(rangeOf(sketch), area.y + area.height - margin, area.y + pen.lineHeight() + margin);
        pen.verticalAxis(values, ticksOf(values, sketch.values()), area);
        drawSteps(
                sketch,
                values,
                time.pixel(Math.max(
                        time.values().low(), Math.min(end, time.values().high()))));
        String reading = probe.isPresent() ? " = " + series.describe(series.valueAt(probe.getAsDouble())) : "";
        pen.write(pen.shortened(series.name() + reading, area.width), colour, area.x + Pen.GAP, area.y + 1, 0);
    }

    private Interval rangeOf(Sketch sketch) {
        return (series.labelCount() > 0 ? new Interval(0, series.labelCount() - 1) : sketch.values()).padded(0);
    }

    private List<Scale.Tick> ticksOf(Scale values, Interval seen) {
        int spacing = pen.lineHeight();
        if (series.labelCount() > 0) {
            return values.wholeTicks(spacing).stream()
                    .filter(tick -> tick.value() >= 0 && tick.value() < series.labelCount())
                    .map(tick -> new Scale.Tick(tick.value(), series.describe(tick.value())))
                    .toList();
        }
        if (seen.length() <= 0) {
            return seen.isEmpty() ? List.of() : List.of(new Scale.Tick(seen.low(), Digits.few(seen.low())));
        }
        List<Scale.Tick> ticks =
                series.hasOnlyWholeValues() ? values.wholeTicks(2 * spacing) : values.ticks(2 * spacing);
        double step = Math.max(Double.MIN_NORMAL, seen.high() / STEPS_TOLD - seen.low() / STEPS_TOLD);
        return ticks.size() > 1
                ? ticks
                : DoubleStream.of(seen.low(), seen.high())
                        .mapToObj(end -> new Scale.Tick(end, Digits.toStep(end, step)))
                        .toList();
    }

    private void drawSteps(Sketch sketch, Scale values, int right) {
        GC gc = pen.gc();
        gc.setBackground(colour);
        boolean sparse = sketch.columns().size() * PIXELS_FOR_A_DOT <= area.width;
        int left = area.x;
        double held = sketch.before();
        for (Sketch.Column column : sketch.columns()) {
            drawLevel(left, column.x(), held, values);
            Interval jump = column.values().including(held);
            if (!jump.isEmpty()) {
                int top = values.pixel(jump.high());
                gc.fillRectangle(column.x() - 1, top - 1, THICKNESS, values.pixel(jump.low()) - top + THICKNESS);
            }
            left = column.x();
            held = column.last();
            if (sparse && Double.isFinite(held)) {
                gc.fillOval(left - DOT / 2, values.pixel(held) - DOT / 2, DOT, DOT);
            }
        }
        drawLevel(left, right, held, values);
    }

    private void drawLevel(int left, int right, double value, Scale values) {
        if (Double.isFinite(value) && right > left + 1) {
            pen.gc().fillRectangle(left, values.pixel(value) - 1, right - left, THICKNESS);
        }
    }
}
