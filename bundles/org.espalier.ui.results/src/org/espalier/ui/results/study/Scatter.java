package org.espalier.ui.results.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.util.Geometry;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.espalier.ui.results.plot.Pen;
import org.espalier.ui.results.plot.Picture;
import org.espalier.ui.results.plot.Scale;

/**
 * The rows of a sheet as points, with their confidence intervals as bars. The best are ringed; and between two
 * objectives they are joined, which shows the Pareto front.
 */
final class Scatter implements Picture {
    private static final int LEFT_MARGIN = 70;
    private static final int RIGHT_MARGIN = 20;
    private static final int RADIUS = 4;
    private static final int CAP = 3;
    private static final int REACH = 14;
    /** Beyond this, points are small squares without bars, which would only cover one another. */
    private static final int MOST_IN_DETAIL = 1500;

    private final Sheet sheet;
    private final Axis x;
    private final Axis y;
    private final List<Sheet.Row> rows;
    private final List<Sheet.Row> best;
    private final Optional<Axis> grouping;
    private final List<String> groups;

    private record Frame(Rectangle area, Scale x, Scale y) {}

    /** Only the designs' means are the best, so a sheet of runs has no front. */
    Scatter(
            Sheet whole,
            Predicate<Sheet.Row> shown,
            Sheet.Column across,
            Sheet.Column up,
            Optional<Sheet.Column> colouredBy,
            boolean withFront) {
        sheet = whole.filtered(shown);
        x = new Axis(sheet, across);
        y = new Axis(sheet, up);
        rows = sheet.rows().stream()
                .filter(row -> Double.isFinite(x.valueOf(row)) && Double.isFinite(y.valueOf(row)))
                .toList();
        best = rows.stream()
                .filter(row -> withFront && row.best())
                .sorted(Comparator.comparingDouble(x::valueOf))
                .toList();
        grouping = colouredBy.map(column -> new Axis(sheet, column));
        groups = colouredBy.map(whole::levelsOf).orElse(List.of());
    }

    Sheet sheet() {
        return sheet;
    }

    @Override
    public void draw(Pen pen, Point size) {
        pen.clear(size);
        if (rows.isEmpty()) {
            pen.writeInMiddle(
                    sheet.rows().isEmpty() ? "There is nothing to plot." : "No row has a value for both.", size);
            return;
        }
        Frame frame = frameOf(size, pen.lineHeight());
        drawAxes(pen, frame);
        drawLegend(pen, size.x - RIGHT_MARGIN);
        if (isPareto()) {
            pen.gc().setForeground(pen.colours().faint());
            pen.gc()
                    .drawPolyline(best.stream()
                            .map(row -> pixelOf(row, frame))
                            .flatMapToInt(point -> IntStream.of(point.x, point.y))
                            .toArray());
        }
        rows.forEach(row -> drawPoint(pen, frame, row));
        pen.gc().setForeground(pen.colours().text());
        best.forEach(row -> ring(pen.gc(), pixelOf(row, frame), RADIUS + 3));
    }

    /** Points a row out, on top of the plot. */
    void mark(Pen pen, Point size, Sheet.Row row) {
        if (rows.contains(row)) {
            Frame frame = frameOf(size, pen.lineHeight());
            Point point = pixelOf(row, frame);
            pen.gc().setForeground(pen.colours().text());
            pen.gc().setLineStyle(SWT.LINE_DOT);
            pen.gc().drawLine(frame.area.x, point.y, point.x, point.y);
            pen.gc().drawLine(point.x, point.y, point.x, frame.area.y + frame.area.height);
        }
    }

    Optional<Sheet.Row> rowNear(Point pointer, Point size, int lineHeight) {
        Frame frame = frameOf(size, lineHeight);
        ToDoubleFunction<Sheet.Row> distance = row -> Math.sqrt(Geometry.distanceSquared(pixelOf(row, frame), pointer));
        return rows.stream()
                .min(Comparator.comparingDouble(distance))
                .filter(row -> distance.applyAsDouble(row) <= REACH);
    }

    Stream<Sheet.Row> rowsIn(Rectangle box, Point size, int lineHeight) {
        Frame frame = frameOf(size, lineHeight);
        return rows.stream().filter(row -> box.contains(pixelOf(row, frame)));
    }

    private boolean isPareto() {
        return x.column().role() == Sheet.Role.OBJECTIVE && y.column().role() == Sheet.Role.OBJECTIVE;
    }

    private Frame frameOf(Point size, int lineHeight) {
        int top = lineHeight + 2 * Pen.GAP;
        Rectangle area = new Rectangle(
                LEFT_MARGIN,
                top,
                Math.max(1, size.x - LEFT_MARGIN - RIGHT_MARGIN),
                Math.max(1, size.y - top - 2 * lineHeight - 2 * Pen.GAP));
        return new Frame(area, x.scale(area.x, area.x + area.width), y.scale(area.y + area.height, area.y));
    }

    private Point pixelOf(Sheet.Row row, Frame frame) {
        return new Point(frame.x.pixel(x.valueOf(row)), frame.y.pixel(y.valueOf(row)));
    }

    private void drawAxes(Pen pen, Frame frame) {
        Rectangle area = frame.area;
        pen.horizontalAxis(frame.x, pen.fitting(spacing -> x.ticks(frame.x, spacing)), area);
        pen.verticalAxis(frame.y, y.ticks(frame.y, 2 * pen.lineHeight()), area);
        pen.write(y.column().name(), pen.colours().text(), Pen.GAP, Pen.GAP, 0);
        pen.write(
                x.column().name(),
                pen.colours().text(),
                area.x + area.width / 2,
                area.y + area.height + pen.lineHeight() + Pen.GAP,
                0.5);
    }

    /** From the right edge leftwards. */
    private void drawLegend(Pen pen, int right) {
        int end = right;
        if (!best.isEmpty()) {
            end = writeLeftOf(
                    end, isPareto() ? "○ Pareto front" : "○ best", pen.colours().text(), pen);
        }
        for (int i = groups.size() - 1; i >= 0; i--) {
            end = writeLeftOf(end, "● " + groups.get(i), pen.colours().line(i), pen);
        }
        if (grouping.isPresent()) {
            writeLeftOf(end, grouping.get().column().name() + ":", pen.colours().faint(), pen);
        }
    }

    private static int writeLeftOf(int end, String text, Color colour, Pen pen) {
        pen.write(text, colour, end, Pen.GAP, 1);
        return end - pen.widthOf(text) - 2 * Pen.GAP;
    }

    private void drawPoint(Pen pen, Frame frame, Sheet.Row row) {
        GC gc = pen.gc();
        Point point = pixelOf(row, frame);
        gc.setBackground(pen.colours()
                .line(grouping.map(axis -> groups.indexOf(axis.cellOf(row).text()))
                        .orElse(0)));
        if (rows.size() > MOST_IN_DETAIL) {
            gc.fillRectangle(point.x - 1, point.y - 1, 3, 3);
            return;
        }
        int across = reach(x.cellOf(row), frame.x);
        int up = reach(y.cellOf(row), frame.y);
        if (across > 0) {
            gc.fillRectangle(point.x - across, point.y, 2 * across, 1);
            IntStream.of(-across, across)
                    .forEach(end -> gc.fillRectangle(point.x + end, point.y - CAP, 1, 2 * CAP + 1));
        }
        if (up > 0) {
            gc.fillRectangle(point.x, point.y - up, 1, 2 * up);
            IntStream.of(-up, up).forEach(end -> gc.fillRectangle(point.x - CAP, point.y + end, 2 * CAP + 1, 1));
        }
        gc.fillOval(point.x - RADIUS, point.y - RADIUS, 2 * RADIUS + 1, 2 * RADIUS + 1);
    }

    /** Half of a cell's interval, in pixels. */
    private static int reach(Sheet.Cell cell, Scale scale) {
        return Double.isFinite(cell.margin())
                ? Math.abs(scale.pixel(cell.value() + cell.margin()) - scale.pixel(cell.value()))
                : 0;
    }

    private static void ring(GC gc, Point centre, int radius) {
        gc.drawOval(centre.x - radius, centre.y - radius, 2 * radius, 2 * radius);
    }
}
