package org.espalier.ui.editor.editing;

import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.espalier.lang.ide.text.Range;

/** Places in a text that the user is to fill in, and between which Tab leads. */
public final class Blanks {
    private Blanks() {}

    /** Selects the first of at least one. After the last, the caret goes to {@code exit}. */
    public static void offer(ITextViewer viewer, List<Range> blanks, int exit) throws BadLocationException {
        LinkedModeModel model = new LinkedModeModel();
        for (Range blank : blanks) {
            LinkedPositionGroup group = new LinkedPositionGroup();
            group.addPosition(new LinkedPosition(viewer.getDocument(), blank.start(), blank.length()));
            model.addGroup(group);
        }
        model.forceInstall();
        LinkedModeUI mode = new EditorLinkedModeUI(model, viewer);
        mode.setExitPosition(viewer, exit, 0, Integer.MAX_VALUE);
        mode.setCyclingMode(LinkedModeUI.CYCLE_NEVER);
        mode.enter();
    }
}
