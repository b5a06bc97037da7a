package org.espalier.ui.tests;

import static org.espalier.ui.tests.Workbench.awaitEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.resource.ColorRegistry;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class EditorColoursTest {
    @Test
    void coloursFollowTheEdits() throws Exception {
        ITextEditor editor = Models.open(Models.create("a.devs", "const start = 1\nconst b = \"x\"\n"));
        awaitEquals(List.of("const", "start", "1", "const", "b", "\"x\""), () -> coloured(editor));

        Models.edit(editor, "const b", "// const b");
        awaitEquals(List.of("const", "start", "1", "// const b = \"x\""), () -> coloured(editor));

        Models.edit(editor, "// const b = \"x\"", "const c = start");
        awaitEquals(List.of("const", "start", "1", "const", "c", "start"), () -> coloured(editor));
    }

    @Test
    void namesAreColouredByWhatTheyStandFor() throws Exception {
        Models.create("other.devs", "record Job(id: int)\n");
        String model = "atomic A { input in: Job phase idle { on in(job) { log Unknown goto idle } } }";
        StyledText text =
                (StyledText) Models.open(Models.create("a.devs", model)).getAdapter(Control.class);
        ColorRegistry theme =
                PlatformUI.getWorkbench().getThemeManager().getCurrentTheme().getColorRegistry();
        for (Map.Entry<String, String> name :
                Map.of("Job", "type", "in(", "port", "idle }", "phase").entrySet()) {
            awaitEquals(
                    Optional.of(theme.get("org.espalier.ui.editor." + name.getValue())),
                    () -> colourAt(text, model.indexOf(name.getKey())));
        }
        assertEquals(Optional.empty(), colourAt(text, model.indexOf("Unknown")));
    }

    private static Optional<Color> colourAt(StyledText text, int offset) {
        return Optional.ofNullable(text.getStyleRangeAtOffset(offset)).map(range -> range.foreground);
    }

    private static List<String> coloured(ITextEditor editor) {
        StyledText text = (StyledText) editor.getAdapter(Control.class);
        return Arrays.stream(text.getStyleRanges())
                .filter(range -> range.foreground != null)
                .map(range -> text.getTextRange(range.start, range.length).strip())
                .toList();
    }
}
