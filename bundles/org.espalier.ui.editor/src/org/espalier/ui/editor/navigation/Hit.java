package org.espalier.ui.editor.navigation;

import org.eclipse.core.resources.IFile;
import org.espalier.lang.ide.text.Lines;
import org.espalier.lang.ide.text.Range;

/** One reference, with the rest of its line as it was when it was found. */
record Hit(IFile file, int line, String before, String name, String after) {
    static Hit of(IFile file, String text, Range name) {
        Range line = Lines.around(text, name.start());
        return new Hit(
                file,
                (int) text.substring(0, name.end()).lines().count(),
                text.substring(line.start(), name.start()).stripLeading(),
                name.in(text),
                text.substring(name.end(), line.end()).stripTrailing());
    }
}
