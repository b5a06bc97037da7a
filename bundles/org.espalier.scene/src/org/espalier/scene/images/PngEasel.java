package org.espalier.scene.images;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.util.List;
import org.espalier.scene.painting.Easel;
import org.espalier.scene.painting.Pixel;

/** Paints into memory with Java 2D. */
final class PngEasel implements Easel {
    private final Graphics2D graphics;

    PngEasel(Graphics2D graphics) {
        this.graphics = graphics;
        graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 13));
    }

    @Override
    public void fill(List<Pixel> corners, int inside, int edge) {
        Path2D outline = pathThrough(corners);
        outline.closePath();
        graphics.setColor(new Color(inside));
        graphics.fill(outline);
        draw(outline, edge, 1);
    }

    @Override
    public void stroke(List<Pixel> points, int colour, double width) {
        draw(pathThrough(points), colour, width);
    }

    @Override
    public void write(Pixel at, String text, int colour) {
        graphics.setColor(new Color(colour));
        graphics.drawString(text, (float) at.x(), (float) at.y());
    }

    private void draw(Path2D path, int colour, double width) {
        graphics.setColor(new Color(colour));
        graphics.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(path);
    }

    private static Path2D pathThrough(List<Pixel> points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points.get(0).x(), points.get(0).y());
        points.stream().skip(1).forEach(point -> path.lineTo(point.x(), point.y()));
        return path;
    }
}
