package org.espalier.study.report;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.espalier.runtime.values.Printing;

/**
 * A small chart as inline SVG, which the report's style sheet colours for light and dark. A chart library would need
 * AWT and its fonts, which servers often lack.
 */
final class Plot {
    private static final int WIDTH = 400;
    private static final int HEIGHT = 260;
    private static final int LEFT = 66;
    private static final int RIGHT = WIDTH - 12;
    private static final int TOP = 10;
    private static final int BOTTOM = HEIGHT - 44;
    private static final int MOST_POINTS = 1000;
    private static final int FEW_POINTS = 100;
    private static final int LONGEST_TITLE = 36;

    private final Scale x;
    private final Scale y;
    private final List<Series> series = new ArrayList<>();

    /** A dot with a whisker. One without a tip is only a corner of its line. */
    record Point(double x, double y, double halfWidth, String tip) {}

    /** Takes the name of a class of the style sheet. Only a series with a name is in the legend. */
    private record Series(String name, String style, boolean joined, List<Point> points) {}

    Plot(Scale x, Scale y) {
        this.x = x;
        this.y = y;
    }

    Plot add(String name, String style, boolean joined, List<Point> points) {
        series.add(new Series(
                name,
                style,
                joined,
                points.stream()
                        .filter(point -> Double.isFinite(point.x()) && Double.isFinite(point.y()))
                        .toList()));
        return this;
    }

    void writeTo(Markup out) {
        out.open("figure")
                .open(
                        "svg",
                        "viewBox",
                        "0 0 " + WIDTH + " " + HEIGHT,
                        "role",
                        "img",
                        "aria-label",
                        y.title() + " by " + x.title());
        y.ticks()
                .forEach((value, label) -> out.element(
                                "path", "", "class", "grid", "d", "M" + LEFT + " " + down(value) + "H" + RIGHT)
                        .element("text", label, "class", "level", "x", "" + (LEFT - 6), "y", down(value)));
        x.ticks()
                .forEach((value, label) -> out.element(
                                "path", "", "class", "axis", "d", "M" + across(value) + " " + BOTTOM + "v4")
                        .element("text", label, "x", across(value), "y", "" + (BOTTOM + 17)));
        out.element("path", "", "class", "axis", "d", "M" + LEFT + " " + BOTTOM + "H" + RIGHT);
        out.element(
                "text",
                Scale.shortened(x.title(), LONGEST_TITLE),
                "class",
                "title",
                "x",
                "" + (LEFT + RIGHT) / 2,
                "y",
                "" + (HEIGHT - 8));
        out.element(
                "text",
                Scale.shortened(y.title(), LONGEST_TITLE),
                "class",
                "title",
                "transform",
                "translate(13 " + (TOP + BOTTOM) / 2 + ") rotate(-90)");
        series.forEach(each -> draw(each, out));
        out.close().open("figcaption");
        series.stream()
                .filter(each -> !each.name().isEmpty() && !each.points().isEmpty())
                .forEach(each -> out.element("span", each.name(), "class", "key " + each.style()));
        if (series.stream().anyMatch(each -> each.points().size() > MOST_POINTS)) {
            out.element("span", "Thinned to " + MOST_POINTS + " points a series");
        }
        out.close().close();
    }

    private void draw(Series each, Markup out) {
        int count = Math.min(each.points().size(), MOST_POINTS);
        List<Point> points = IntStream.range(0, count)
                .mapToObj(i -> each.points().get((int) ((long) i * each.points().size() / count)))
                .toList();
        boolean crowded =
                series.stream().mapToInt(other -> other.points().size()).sum() > FEW_POINTS;
        boolean large = !crowded || count <= FEW_POINTS && each == Iterables.getLast(series);
        out.open("g", "class", each.style());
        if (each.joined() && count > 1) {
            out.element(
                    "polyline",
                    "",
                    "points",
                    points.stream()
                            .map(point -> across(point.x()) + "," + down(point.y()))
                            .collect(Collectors.joining(" ")));
        }
        for (Point point : points) {
            if (point.halfWidth() > 0 && Double.isFinite(point.halfWidth()) && !crowded) {
                out.element(
                        "path",
                        "",
                        "d",
                        "M" + across(point.x()) + " " + down(point.y() - point.halfWidth()) + "m-3 0h6m-3 0V"
                                + down(point.y() + point.halfWidth()) + "m-3 0h6");
            }
            if (!point.tip().isEmpty()) {
                out.open("circle", "cx", across(point.x()), "cy", down(point.y()), "r", large ? "3.5" : "2")
                        .element("title", point.tip())
                        .close();
            }
        }
        out.close();
    }

    private String across(double value) {
        return pixels(LEFT + x.share(value) * (RIGHT - LEFT));
    }

    private String down(double value) {
        return pixels(BOTTOM - y.share(value) * (BOTTOM - TOP));
    }

    private static String pixels(double position) {
        return Printing.text(Math.round(position * 10) / 10.0);
    }
}
