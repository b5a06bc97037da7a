package org.espalier.ui.results.plot;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.espalier.ui.Themes;

/** The colours of a plot. */
public record Colours(Color background, Color text, Color grid, Color faint, List<Color> lines) {
    /** Also for exported images, which end up on paper. */
    public static final Colours LIGHT =
            of(0xffffff, 0x24292e, 0xe6e8ea, 0x6b747c, 0x1769b5, 0xc85a00, 0x1d8348, 0xa23fa0, 0x0b8391, 0x8a6d00);

    public static final Colours DARK =
            of(0x1e1f22, 0xdfe1e5, 0x35383d, 0x9aa1a9, 0x62aef2, 0xf5a04f, 0x62c98d, 0xdb93da, 0x4fc8d4, 0xd8c052);

    /** Those that suit the theme. */
    public static Colours around(Control control) {
        return Themes.isDark(control) ? DARK : LIGHT;
    }

    public Color line(int index) {
        return lines.get(index % lines.size());
    }

    private static Colours of(int background, int text, int grid, int faint, int... lines) {
        return new Colours(
                Themes.colourOf(background),
                Themes.colourOf(text),
                Themes.colourOf(grid),
                Themes.colourOf(faint),
                IntStream.of(lines).mapToObj(Themes::colourOf).toList());
    }
}
