package org.espalier.ui.tests;

import static org.espalier.ui.tests.Workbench.awaitEquals;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class EditorColoursTest {
    @Test
    void coloursFollowTheEdits() throws Exception {
        ITextEditor editor = Models.open(Models.create("a.devs", "const start = 1\nconst b = \"x\"\n"));
        awaitEquals(List.of("const", "1", "const", "\"x\""), () -> coloured(editor));

        Models.edit(editor, "const b", "// const b");
        awaitEquals(List.of("const", "1", "// const b = \"x\""), () -> coloured(editor));

        Models.edit(editor, "// const b = \"x\"", "const c = start");
        awaitEquals(List.of("const", "1", "const"), () -> coloured(editor));
    }

    private static List<String> coloured(ITextEditor editor) {
        StyledText text = (StyledText) editor.getAdapter(Control.class);
        return Arrays.stream(text.getStyleRanges())
                .filter(range -> range.foreground != null)
                .map(range -> text.getTextRange(range.start, range.length).strip())
                .toList();
    }
}
