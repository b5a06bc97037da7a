package org.espalier.ui.results.plot;

import java.util.List;
import java.util.function.IntFunction;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Draws the text and the lines that all plots have. */
public record Pen(GC gc, Colours colours) {
    /** The room between a label and what it labels. */
    public static final int GAP = 6;

    private static final int TINT_ALPHA = 50;

    public void clear(Point size) {
        gc.setBackground(colours.background());
        gc.fillRectangle(0, 0, size.x, size.y);
    }

    public int lineHeight() {
        return gc.getFontMetrics().getHeight();
    }

    public int widthOf(String text) {
        return gc.stringExtent(text).x;
    }

    /** Writes one line. {@code x} is its left end, its middle or its right end for an anchor of 0, 0.5 or 1. */
    public void write(String text, Color colour, int x, int top, double anchor) {
        gc.setForeground(colour);
        gc.drawString(text, anchor == 0 ? x : x - (int) (anchor * widthOf(text)), top, true);
    }

    public void writeInMiddle(String text, Point size) {
        write(text, colours.faint(), size.x / 2, (size.y - lineHeight()) / 2, 0.5);
    }

    /** Marks what the pointer is being dragged over. */
    public void tint(Rectangle area) {
        gc.setAlpha(TINT_ALPHA);
        gc.setBackground(colours.line(0));
        gc.fillRectangle(area);
    }

    /** As much of the text's first line as fits. */
    public String shortened(String text, int width) {
        String fitting = text.lines().findFirst().orElse("");
        int length = Math.min(fitting.codePointCount(0, fitting.length()), Math.max(0, width / 2));
        while (length > 0 && widthOf(fitting) > width) {
            length = length * 9 / 10;
            fitting = text.substring(0, text.offsetByCodePoints(0, length)) + "…";
        }
        return fitting;
    }

    /** A line through the area at each tick of a horizontal scale, and its label below. */
    public void horizontalAxis(Scale scale, List<Scale.Tick> ticks, Rectangle area) {
        gc.setBackground(colours.grid());
        for (Scale.Tick tick : ticks) {
            int x = scale.pixel(tick.value());
            gc.fillRectangle(x, area.y, 1, area.height);
            write(tick.label(), colours.faint(), x, area.y + area.height + GAP / 2, 0.5);
        }
    }

    /** A line through the area at each tick of a vertical scale, and its label to the left. */
    public void verticalAxis(Scale scale, List<Scale.Tick> ticks, Rectangle area) {
        gc.setBackground(colours.grid());
        for (Scale.Tick tick : ticks) {
            int y = scale.pixel(tick.value());
            gc.fillRectangle(area.x, y, area.width, 1);
            write(shortened(tick.label(), area.x - GAP), colours.faint(), area.x - GAP, y - lineHeight() / 2, 1);
        }
    }

    /** As many ticks of a horizontal scale as their labels leave room for. They are given for a spacing in pixels. */
    public List<Scale.Tick> fitting(IntFunction<List<Scale.Tick>> ticks) {
        int spacing = 3 * lineHeight();
        int widest = ticks.apply(spacing).stream()
                .mapToInt(tick -> widthOf(tick.label()))
                .max()
                .orElse(0);
        return ticks.apply(Math.max(spacing, widest + 3 * GAP));
    }
}
