package org.espalier.ui.editor.models;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.espalier.lang.ide.names.Kind;
import org.espalier.ui.Icons;

/** The icon of each kind of element. */
public final class KindIcons {
    private KindIcons() {}

    /** Only for the UI thread. The image lasts as long as the display. */
    public static Image of(Kind kind) {
        return JFaceResources.getResources().get(Icons.of(KindIcons.class, kind));
    }
}
