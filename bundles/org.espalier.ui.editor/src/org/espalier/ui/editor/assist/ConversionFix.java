package org.espalier.ui.editor.assist;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.graphics.Image;
import org.espalier.ui.Background;
import org.espalier.ui.encoding.Conversion;

/** The quick fix of a file whose code page is in doubt. */
final class ConversionFix implements Resolution {
    @Override
    public void run(IMarker marker) {
        if (marker.getResource() instanceof IFile file) {
            // The wizard of the Problems view is still open.
            Background.onUiThread(() -> Conversion.offer(file));
        }
    }

    @Override
    public void apply(IDocument document) {
        Background.onUiThread(() -> Conversion.offer(document));
    }

    @Override
    public String getLabel() {
        return "Convert to UTF-8…";
    }

    @Override
    public Image getImage() {
        return null;
    }
}
