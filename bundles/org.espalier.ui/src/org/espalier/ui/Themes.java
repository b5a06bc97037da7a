package org.espalier.ui;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;

/** What those who paint need to know of the workbench's theme. */
public final class Themes {
    private Themes() {}

    /** Judged by the background that the theme has given a control. */
    public static boolean isDark(Control control) {
        return control.getBackground().getRGB().getHSB()[2] < 0.5;
    }

    /** The colour that is written as {@code 0xRRGGBB}. */
    public static Color colourOf(int rgb) {
        return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
    }
}
