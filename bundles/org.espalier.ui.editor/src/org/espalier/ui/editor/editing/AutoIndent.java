package org.espalier.ui.editor.editing;

import java.util.Arrays;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.espalier.lang.ide.text.Indenting;
import org.espalier.lang.ide.text.Range;

/** Indents new lines and closing braces as they are typed. */
public final class AutoIndent implements IAutoEditStrategy {
    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        Range selection = new Range(command.offset, command.offset + command.length);
        if (Arrays.asList(document.getLegalLineDelimiters()).contains(command.text)) {
            replace(command, Indenting.lineBreak(document.get(), selection));
        } else if ("}".equals(command.text)) {
            replace(command, Indenting.closingBrace(document.get(), selection));
        }
    }

    private static void replace(DocumentCommand command, Indenting.Keystroke stroke) {
        command.offset = stroke.edit().range().start();
        command.length = stroke.edit().range().length();
        command.text = stroke.edit().text();
        if (stroke.caret() < command.text.length()) {
            command.caretOffset = command.offset + stroke.caret();
            command.shiftsCaret = false;
        }
    }
}
