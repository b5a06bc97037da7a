package org.espalier.scene.painting;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.runtime.values.Printing;
import org.espalier.scene.Figure;
import org.espalier.scene.Scene;
import org.espalier.scene.Shape;
import org.espalier.scene.Vector;

/**
 * Paints a scene in layers: the ground, areas, lines, solids and labels. Within a layer what is near covers what is far.
 * So a hill never hides the path behind it.
 */
public final class Painter {
    private static final Vector LIGHT = new Vector(-0.5, 0.3, 0.81);
    private static final int BLACK = 0;
    private static final double LINE_WIDTH = 1.6;
    private static final int MARGIN = 10;
    private static final int LONGEST_RULER = 100;
    /** A line is painted in pieces, since the time for one that crosses itself grows with the square of its length. */
    private static final int LONGEST_PIECE = 100;

    private enum Layer {
        GROUND,
        AREAS,
        LINES,
        SOLIDS,
        LABELS
    }

    private record Stroke(Layer layer, double nearness, Runnable painting) {}

    private final Scene scene;
    private final Projection projection;
    private final Theme theme;
    private final Easel easel;
    private final List<Stroke> strokes = new ArrayList<>();

    private Painter(Scene scene, Projection projection, Theme theme, Easel easel) {
        this.scene = scene;
        this.projection = projection;
        this.theme = theme;
        this.easel = easel;
    }

    /** The easel must have the theme's background already. A figure with a coordinate that is not finite is left out. */
    public static void paint(Scene scene, Camera camera, Theme theme, int width, int height, Easel easel) {
        Painter painter = new Painter(scene, new Projection(camera, scene.bounds(), width, height), theme, easel);
        scene.figures().stream()
                .filter(figure -> figure.shape().extremes().allMatch(Vector::isFinite))
                .forEach(painter::add);
        painter.strokes.sort(Comparator.comparing(Stroke::layer).thenComparingDouble(Stroke::nearness));
        painter.strokes.forEach(stroke -> stroke.painting.run());
        if (!painter.strokes.isEmpty()) {
            painter.paintRuler(height - MARGIN);
        }
    }

    private void add(Figure figure) {
        int colour = theme.rgb(figure.colour());
        if (figure.shape() instanceof Shape.Surface surface) {
            addCells(surface.rows(), colour);
        } else if (figure.shape() instanceof Shape.Solid solid && solid.base().size() > 2) {
            // Areas are in the order of their heights alone, and those at one height in the order of their making.
            strokes.add(
                    solid.stands()
                            ? new Stroke(
                                    Layer.SOLIDS, projection.nearness(solid.base()), () -> paintSolid(solid, colour))
                            : new Stroke(Layer.AREAS, solid.base().get(0).z(), () -> paintSolid(solid, colour)));
        } else if (figure.shape() instanceof Shape.Line line && line.points().size() > 1) {
            strokes.add(new Stroke(Layer.LINES, 0, () -> paintLine(line.points(), colour)));
        } else if (figure.shape() instanceof Shape.Label label) {
            Pixel at = projection.of(label.at());
            strokes.add(new Stroke(
                    Layer.LABELS,
                    0,
                    () -> easel.write(new Pixel(at.x() + MARGIN, at.y() - MARGIN), label.caption(), colour)));
        }
    }

    /** The ground is pale, so that the figures on it stand out. It gets stronger with height, and darker in the shade. */
    private void addCells(List<List<Vector>> rows, int colour) {
        for (int y = 1; y < rows.size(); y++) {
            List<Vector> near = rows.get(y - 1);
            List<Vector> far = rows.get(y);
            for (int x = 1; x < Math.min(near.size(), far.size()); x++) {
                List<Vector> cell = List.of(near.get(x - 1), near.get(x), far.get(x), far.get(x - 1));
                double rise = (cell.get(0).z() + cell.get(2).z()) / 2
                        - scene.bounds().low().z();
                double height = rise > 0 ? rise / scene.bounds().size().z() : 0;
                double shade = 1
                        - lighting(
                                cell.get(2).minus(cell.get(0)).cross(cell.get(3).minus(cell.get(1))));
                int inside = Theme.mix(
                        Theme.mix(theme.background(), colour, 0.14 + 0.45 * height),
                        BLACK,
                        0.55 * Math.max(0, shade - 0.15));
                strokes.add(new Stroke(
                        Layer.GROUND,
                        projection.nearness(cell),
                        () -> easel.fill(projection.of(cell), inside, Theme.mix(inside, colour, 0.15))));
            }
        }
    }

    private void paintLine(List<Vector> points, int colour) {
        for (int from = 0; from < points.size() - 1; from += LONGEST_PIECE) {
            easel.stroke(
                    projection.of(points.subList(from, Math.min(from + LONGEST_PIECE + 1, points.size()))),
                    colour,
                    LINE_WIDTH);
        }
    }

    private void paintSolid(Shape.Solid solid, int colour) {
        List<Vector> base = solid.base();
        IntStream.range(0, solid.height() == 0 ? 0 : base.size())
                .mapToObj(i -> List.of(base.get(i), base.get((i + 1) % base.size())))
                .sorted(Comparator.comparingDouble(projection::nearness))
                .forEach(edge -> paintWall(edge.get(0), edge.get(1), solid.height(), colour));
        List<Vector> top = base.stream()
                .map(corner -> corner.raised(Math.max(0, solid.height())))
                .toList();
        easel.fill(projection.of(top), colour, Theme.mix(colour, BLACK, 0.35));
    }

    private void paintWall(Vector from, Vector to, double height, int colour) {
        int shaded =
                Theme.mix(colour, BLACK, 0.3 - 0.25 * lighting(to.minus(from).cross(new Vector(0, 0, 1))));
        easel.fill(projection.of(List.of(from, to, to.raised(height), from.raised(height))), shaded, shaded);
    }

    /** Its length is 1, 2 or 5 times a power of ten. */
    private void paintRuler(int row) {
        double most = LONGEST_RULER / projection.scale();
        if (!Double.isFinite(most)) {
            return;
        }
        int exponent = (int) Math.floor(Math.log10(most));
        double leading = most / Math.pow(10, exponent);
        BigDecimal length = BigDecimal.valueOf(leading >= 5 ? 5 : leading >= 2 ? 2 : 1, -exponent);
        double end = MARGIN + length.doubleValue() * projection.scale();
        easel.stroke(
                List.of(
                        new Pixel(MARGIN, row - 4),
                        new Pixel(MARGIN, row),
                        new Pixel(end, row),
                        new Pixel(end, row - 4)),
                theme.text(),
                1);
        easel.write(new Pixel(end + 5, row), Printing.text(length.doubleValue()), theme.text());
    }

    /** From 1 for a face that looks at the light to -1. */
    private static double lighting(Vector normal) {
        return normal.length() == 0 ? 1 : normal.dot(LIGHT) / normal.length();
    }
}
