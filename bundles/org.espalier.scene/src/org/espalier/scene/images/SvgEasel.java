package org.espalier.scene.images;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.espalier.scene.painting.Easel;
import org.espalier.scene.painting.Pixel;

/** Paints as the elements of an SVG file. */
final class SvgEasel implements Easel {
    /** What XML cannot hold in any form. */
    private static final Pattern ILLEGAL = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");

    private final StringBuilder svg = new StringBuilder();

    private SvgEasel() {}

    static byte[] render(int width, int height, int background, Consumer<Easel> painting) {
        SvgEasel easel = new SvgEasel();
        easel.add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%1$d' height='%2$d' viewBox='0 0 %1$d %2$d' font-family='sans-serif' font-size='13' stroke-linejoin='round' stroke-linecap='round'>",
                width, height);
        easel.add("<rect width='100%%' height='100%%' fill='#%06x'/>", background);
        painting.accept(easel);
        easel.add("</svg>");
        return easel.svg.toString().getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public void fill(List<Pixel> corners, int inside, int edge) {
        add("<polygon points='%s' fill='#%06x' stroke='#%06x'/>", list(corners), inside, edge);
    }

    @Override
    public void stroke(List<Pixel> points, int colour, double width) {
        add("<polyline points='%s' fill='none' stroke='#%06x' stroke-width='%.1f'/>", list(points), colour, width);
    }

    @Override
    public void write(Pixel at, String text, int colour) {
        String escaped = ILLEGAL.matcher(text)
                .replaceAll(" ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
        add("<text x='%.1f' y='%.1f' fill='#%06x'>%s</text>", at.x(), at.y(), colour, escaped);
    }

    private void add(String element, Object... values) {
        svg.append(String.format(Locale.ROOT, element, values)).append('\n');
    }

    private static String list(List<Pixel> points) {
        return points.stream()
                .map(point -> String.format(Locale.ROOT, "%.1f,%.1f", point.x(), point.y()))
                .collect(Collectors.joining(" "));
    }
}
