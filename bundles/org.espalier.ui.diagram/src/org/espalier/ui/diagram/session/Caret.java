package org.espalier.ui.diagram.session;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.texteditor.ITextEditor;
import org.espalier.diagram.content.Item;
import org.espalier.lang.ide.text.Lines;
import org.espalier.lang.ide.text.Range;
import org.espalier.ui.editor.models.EditedText;
import org.espalier.ui.editor.models.ModelEditors;

/** Links the selection in a text and that on the board, either way. Only for the UI thread. */
public final class Caret {
    private final ITextEditor editor;
    private final Board board;
    /** Whether the user was last in the text, so that each new picture takes its selection from there. */
    private boolean leads;

    Caret(ITextEditor editor, Board board) {
        this.editor = editor;
        this.board = board;
    }

    /** Selects the first line of an item's text, if that is in this editor. */
    public void reveal(Item item) {
        leads = false;
        Range range = item.origin().range();
        String text = EditedText.of(editor).text();
        boolean isHere = board.diagram()
                .filter(diagram ->
                        diagram.subject().source().equals(item.origin().source()))
                .isPresent();
        if (isHere && board.syntaxError().isEmpty() && range.end() <= text.length()) {
            // Revealing the whole of a long line would scroll its beginning out of sight.
            editor.getAdapter(ITextViewer.class).getTextWidget().setHorizontalPixel(0);
            editor.selectAndReveal(range.start(), 0);
            editor.getAdapter(ITextViewer.class)
                    .setSelectedRange(
                            range.start(),
                            Math.min(
                                            range.end(),
                                            Lines.around(text, range.start()).end())
                                    - range.start());
        }
    }

    int offset() {
        return ModelEditors.selection(editor).start();
    }

    /** Selects the item at the caret, and says whether the diagram has one. */
    boolean lead() {
        leads = true;
        board.select(
                board
                        .diagram()
                        .flatMap(diagram -> diagram.itemAt(diagram.subject().source(), offset()))
                        .map(Item::id)
                        .stream()
                        .toList());
        return !board.selection().isEmpty();
    }

    /** Links the two again for a new picture, which an operation on the diagram may have led to. */
    void catchUp(boolean afterOperation) {
        if (afterOperation) {
            board.selection().stream().findFirst().ifPresent(this::reveal);
        } else if (leads) {
            lead();
        }
    }
}
