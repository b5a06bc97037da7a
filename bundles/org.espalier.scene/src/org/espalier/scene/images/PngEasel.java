package org.espalier.scene.images;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import org.espalier.scene.painting.Easel;
import org.espalier.scene.painting.Pixel;

/** Paints into memory with Java 2D. */
final class PngEasel implements Easel {
    private final Graphics2D graphics;

    private PngEasel(Graphics2D graphics) {
        this.graphics = graphics;
    }

    static byte[] render(int width, int height, int background, Consumer<Easel> painting) throws IOException {
        // Otherwise a DISPLAY that is set but cannot be reached would stop it.
        System.setProperty("java.awt.headless", "true");
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.setBackground(new Color(background));
            graphics.clearRect(0, 0, width, height);
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 13));
            painting.accept(new PngEasel(graphics));
        } catch (InternalError | LinkageError e) {
            throw new IOException("this Java has no fonts; install fontconfig and a font, or write an .svg file", e);
        } finally {
            graphics.dispose();
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, "png", bytes);
        return bytes.toByteArray();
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
