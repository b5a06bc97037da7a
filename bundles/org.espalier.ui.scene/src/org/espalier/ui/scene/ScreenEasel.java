package org.espalier.ui.scene;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.espalier.scene.Scene;
import org.espalier.scene.painting.Camera;
import org.espalier.scene.painting.Easel;
import org.espalier.scene.painting.Painter;
import org.espalier.scene.painting.Pixel;
import org.espalier.scene.painting.Theme;
import org.espalier.ui.Themes;

/** Paints with SWT. */
record ScreenEasel(GC gc) implements Easel {
    static void paint(GC gc, Scene scene, Camera camera, Theme theme, Point size) {
        gc.setBackground(Themes.colourOf(theme.background()));
        gc.fillRectangle(0, 0, size.x, size.y);
        gc.setAntialias(SWT.ON);
        Painter.paint(scene, camera, theme, size.x, size.y, new ScreenEasel(gc));
    }

    @Override
    public void fill(List<Pixel> corners, int inside, int edge) {
        along(corners, path -> {
            path.close();
            gc.setBackground(Themes.colourOf(inside));
            gc.fillPath(path);
            draw(path, edge, 1);
        });
    }

    @Override
    public void stroke(List<Pixel> points, int colour, double width) {
        along(points, path -> draw(path, colour, width));
    }

    @Override
    public void write(Pixel at, String text, int colour) {
        gc.setForeground(Themes.colourOf(colour));
        gc.drawString(text, (int) at.x(), (int) at.y() - gc.getFontMetrics().getAscent(), true);
    }

    private void draw(Path path, int colour, double width) {
        gc.setForeground(Themes.colourOf(colour));
        gc.setLineAttributes(new LineAttributes((float) width, SWT.CAP_ROUND, SWT.JOIN_ROUND));
        gc.drawPath(path);
    }

    private void along(List<Pixel> points, Consumer<Path> use) {
        Path path = new Path(gc.getDevice());
        try {
            path.moveTo((float) points.get(0).x(), (float) points.get(0).y());
            points.stream().skip(1).forEach(point -> path.lineTo((float) point.x(), (float) point.y()));
            use.accept(path);
        } finally {
            path.dispose();
        }
    }
}
