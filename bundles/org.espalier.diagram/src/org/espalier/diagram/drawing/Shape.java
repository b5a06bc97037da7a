package org.espalier.diagram.drawing;

import org.espalier.diagram.layout.Box;

/** What a picture is made of. The screen, SVG and PNG all draw just these, so they cannot differ. */
public sealed interface Shape permits Figure, Caption {
    Box bounds();
}
