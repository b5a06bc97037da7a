package org.espalier.ui.editor.editing;

import java.util.Collection;
import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.espalier.lang.ide.text.Edit;
import org.espalier.ui.editor.models.EditedText;
import org.espalier.ui.editor.models.ModelEditors;
import org.espalier.ui.encoding.Conversion;

/** Makes edits in a document. */
public final class Edits {
    private Edits() {}

    public static TextEdit toTextEdit(Collection<Edit> edits) {
        MultiTextEdit all = new MultiTextEdit();
        edits.forEach(edit ->
                all.addChild(new ReplaceEdit(edit.range().start(), edit.range().length(), edit.text())));
        return all;
    }

    /** Applies edits as one step of undo, unless the file may not be edited or its text is no longer the one meant. Says whether it did. */
    public static boolean apply(ITextEditor editor, String meant, List<Edit> edits) {
        if (edits.isEmpty() || editor instanceof ITextEditorExtension2 guarded && !guarded.validateEditorInputState()) {
            return false;
        }
        EditedText now = EditedText.of(editor);
        if (!Conversion.allowsEditing(now.document())) {
            return false;
        }
        if (!now.text().equals(meant)) {
            ModelEditors.complain(editor, "The text has changed meanwhile, so it was left as it is.");
            return false;
        }
        IRewriteTarget target = editor.getAdapter(IRewriteTarget.class);
        target.beginCompoundChange();
        // While it does not redraw, the viewer carries the selection along.
        target.setRedraw(false);
        try {
            toTextEdit(edits).apply(now.document(), TextEdit.NONE);
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        } finally {
            target.setRedraw(true);
            target.endCompoundChange();
        }
        return true;
    }
}
