package org.espalier.ui.editor.assist;

import java.util.Optional;
import org.eclipse.jface.text.IRegion;
import org.espalier.ui.editor.models.EditedText;

/**
 * What a debugger adds to the hover, as an adapter of the viewer. A hover of its own would not do: the editor gives two
 * hovers all the room that they may take.
 */
public interface HoverValues {
    /** An expression and its value, as plain text. */
    record Value(String expression, String text) {}

    /** Not for the UI thread. */
    Optional<Value> at(EditedText text, IRegion word);
}
