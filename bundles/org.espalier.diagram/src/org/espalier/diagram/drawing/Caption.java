package org.espalier.diagram.drawing;

import org.espalier.diagram.layout.Box;
import org.espalier.diagram.layout.Lettering;
import org.espalier.diagram.layout.Point;

/**
 * One line of text. The font at hand may differ from the one that it was measured in.
 *
 * @param centred whether it keeps to the middle of its box, rather than to the left
 */
public record Caption(String text, Box bounds, boolean centred, Lettering lettering, Ink ink) implements Shape {
    static Caption at(Point corner, String text, Lettering lettering, Ink ink) {
        return new Caption(
                text,
                new Box(corner.x(), corner.y(), lettering.widthOf(text), lettering.lineHeight()),
                false,
                lettering,
                ink);
    }

    static Caption centred(double x, double top, String text, Lettering lettering, Ink ink) {
        double width = lettering.widthOf(text);
        return new Caption(text, new Box(x - width / 2, top, width, lettering.lineHeight()), true, lettering, ink);
    }

    public double baseline() {
        return bounds.y() + lettering.ascent();
    }

    /** The factor that makes a text of some actual width fit. */
    public double narrowingFor(double width) {
        return width > bounds.width() ? bounds.width() / width : 1;
    }

    /** Where a text of some actual width begins. */
    public double leftFor(double width) {
        return bounds.x() + (centred ? Math.max(0, bounds.width() - width) / 2 : 0);
    }
}
