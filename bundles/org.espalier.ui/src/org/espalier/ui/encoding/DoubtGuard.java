package org.espalier.ui.encoding;

import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;

/** Keeps what is typed or pasted out of a file whose code page is in doubt, and offers to convert that. */
public final class DoubtGuard implements IAutoEditStrategy {
    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        if (!Conversion.allowsEditing(document)) {
            command.doit = false;
            command.text = null;
            command.length = 0;
            command.caretOffset = -1;
        }
    }
}
