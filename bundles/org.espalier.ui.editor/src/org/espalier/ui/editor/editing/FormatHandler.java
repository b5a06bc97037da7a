package org.espalier.ui.editor.editing;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.texteditor.ITextEditor;
import org.espalier.lang.ide.text.FormatEdits;
import org.espalier.lang.ide.text.Range;
import org.espalier.ui.Background;
import org.espalier.ui.editor.models.EditedText;
import org.espalier.ui.editor.models.ModelEditors;

/** Formats the selection, or else the whole text. */
public final class FormatHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        ITextEditor editor = ModelEditors.of(event);
        String text = EditedText.of(editor).text();
        Range selection = ModelEditors.selection(editor);
        Range range = selection.length() == 0 ? new Range(0, text.length()) : selection;
        Background.ask("Formatting", () -> FormatEdits.of(text, range), edits -> {
            if (editor.getDocumentProvider() != null) {
                edits.ifPresentOrElse(
                        found -> Edits.apply(editor, text, found),
                        () -> ModelEditors.complain(editor, "The text has a syntax error, so it was not formatted."));
            }
        });
        return null;
    }
}
