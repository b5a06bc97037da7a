package org.espalier.ui.editor.editing;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.texteditor.ITextEditor;
import org.espalier.lang.ide.text.LineComments;
import org.espalier.ui.editor.models.EditedText;
import org.espalier.ui.editor.models.ModelEditors;

/** Turns the selected lines into comments, or back. */
public final class ToggleCommentHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        ITextEditor editor = ModelEditors.of(event);
        String text = EditedText.of(editor).text();
        Edits.apply(editor, text, LineComments.toggle(text, ModelEditors.selection(editor)));
        return null;
    }
}
