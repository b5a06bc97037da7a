package org.espalier.ui.diagram.canvas;

import org.espalier.diagram.drawing.Marks;
import org.espalier.diagram.layout.Layout;
import org.espalier.diagram.layout.Point;

/** What the mouse does between a press and its release. Points are on the canvas. */
interface Drag {
    void moveTo(Point point);

    default void drop() {}

    /** It was dropped, or given up. */
    default void end() {}

    default void mark(Layout layout, Marks marks) {}
}
