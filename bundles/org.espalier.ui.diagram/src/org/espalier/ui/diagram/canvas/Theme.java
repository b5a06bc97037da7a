package org.espalier.ui.diagram.canvas;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.espalier.diagram.drawing.Ink;
import org.espalier.ui.Themes;

/** The light or the dark inks, whichever suit the background that the workbench's theme has given a control. */
public record Theme(boolean isDark) {
    public static Theme of(Control control) {
        return new Theme(Themes.isDark(control));
    }

    public Color colour(Ink ink) {
        return Themes.colourOf(ink.rgb(isDark));
    }
}
