package org.espalier.ui.tests;

import static org.espalier.ui.tests.Workbench.awaitEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class EditorAssistTest {
    private static final String PARTS = """
            package parts
            /** Serves <b>one</b> & all. */
            atomic Server(speed: real) {
              input in: List<int>
              phase idle
            }
            """;

    @Test
    void completionImportsAndSelectsTheFirstArgument() throws Exception {
        Models.create("parts.devs", PARTS);
        Editor editor = Editor.on("a.devs", "coupled C {\n  component s: Se|\n}\n");
        editor.operation(ISourceViewer.CONTENTASSIST_PROPOSALS);
        Editor.pick("Server(speed: real)");
        assertEquals("import parts.Server\n\ncoupled C {\n  component s: Server(speed)\n}\n", editor.text());
        assertEquals("speed", editor.selected());
    }

    @Test
    void templateIsIndentedToItsPlace() throws Exception {
        Editor editor = Editor.on("a.devs", "atomic A {\n  ph|\n}\n");
        editor.operation(ISourceViewer.CONTENTASSIST_PROPOSALS);
        Editor.pick("phase – passive");
        assertEquals("atomic A {\n  phase name {\n    \n  }\n}\n", editor.text());
    }

    @Test
    void hoverShowsPortsAndTheDocCommentAsText() throws Exception {
        Models.create("parts.devs", PARTS);
        Editor editor = Editor.on("a.devs", "coupled C { component s: parts.Ser|ver(1) }");
        editor.operation(ISourceViewer.INFORMATION);
        awaitEquals(
                List.of("atomic Server(speed: real) – parts", "Serves <b>one</b> & all.", "input in: List<int>"),
                () -> Dialogs.all(StyledText.class).stream()
                        .flatMap(text -> text.getText().lines())
                        .filter(line -> !line.isBlank())
                        .toList());
    }

    @Test
    void quickFixAtTheCaretMendsASpelling() throws Exception {
        Editor editor = Editor.on("a.devs", "const SIZE = 1\nconst B = SI|EZ\n");
        awaitEquals(List.of("SIEZ"), () -> Problems.underlined(editor.part()));
        editor.operation(ISourceViewer.QUICK_ASSIST);
        Editor.pick("Change to 'SIZE'");
        assertEquals("const SIZE = 1\nconst B = SIZE\n", editor.text());
    }

    @Test
    void quickFixIsFoundElsewhereOnTheLine() throws Exception {
        Editor editor = Editor.on("a.devs", "atomic A {\n  |phase a after 1 { internal { goto b } }\n}\n");
        editor.operation(ISourceViewer.QUICK_ASSIST);
        Editor.pick("Add 'phase b'");
        assertEquals("atomic A {\n  phase a after 1 { internal { goto b } }\n  phase b\n}\n", editor.text());
    }

    @Test
    void markerOfAClosedFileAddsAPortToAnother() throws Exception {
        Models.create("parts.devs", PARTS);
        IFile user = Models.create(
                "a.devs", "coupled C {\n input i: text\n component s: parts.Server(1)\n connect i -> s.note\n}\n");
        awaitEquals(List.of(4), () -> Problems.errorLines(user));
        IMarker marker = Arrays.stream(user.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO))
                .filter(IDE.getMarkerHelpRegistry()::hasResolutions)
                .findFirst()
                .orElseThrow();
        Arrays.stream(IDE.getMarkerHelpRegistry().getResolutions(marker))
                .filter(fix -> fix.getLabel().startsWith("Add"))
                .forEach(fix -> fix.run(marker));
        assertEquals(
                PARTS.replace("  phase", "  input note: text\n  phase"),
                Editor.active().text());
        awaitEquals(List.of(), () -> Problems.errorLines(user));
    }
}
