package org.espalier.ui.diagram.canvas;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.espalier.diagram.drawing.Ink;

/** The light or the dark inks, whichever suit the background that the workbench's theme has given a control. */
public record Theme(boolean isDark) {
    public static Theme of(Control control) {
        return new Theme(control.getBackground().getRGB().getHSB()[2] < 0.5);
    }

    public Color colour(Ink ink) {
        int rgb = ink.rgb(isDark);
        return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
    }
}
