package org.espalier.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.espalier.ui.tests.Problems.errorLines;
import static org.espalier.ui.tests.Workbench.awaitEquals;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.espalier.ui.encoding.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanWorkbench.class)
class EncodingsTest {
    private static final String TEXT = "const Größe = \"5 €\"\r\n";
    private static final String POLISH = "const N = 1\n// Łódź\n";
    private static final String CONVERSION = "Convert to UTF-8";
    private static final String CENTRAL = "Central European (windows-1250)";

    @Test
    void aRenamingLeavesEachFileInItsEncoding() throws Exception {
        IFile declaring = Models.create("a.devs", TEXT);
        List<String> encodings =
                List.of("windows-1252", "UTF-16LE", "UTF-16BE", "UTF-16", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "UTF-8");
        for (int i = 0; i < encodings.size(); i++) {
            create(i + ".devs", "const C" + i + " = Größe + \"€\"\r\n", encodings.get(i));
        }

        assertEquals(List.of(), Refactorings.rename(declaring, "Größe", "Länge"));

        for (int i = 0; i < encodings.size(); i++) {
            assertArrayEquals(
                    ("const C" + i + " = Länge + \"€\"\r\n").getBytes(encodings.get(i)),
                    declaring.getProject().getFile(i + ".devs").readAllBytes(),
                    encodings.get(i));
        }
    }

    @Test
    void aFileOutsideTheWorkspaceKeepsItsEncodingToo(@TempDir Path folder) throws Exception {
        Path file = Files.write(folder.resolve("a.devs"), TEXT.getBytes("x-UTF-16LE-BOM"));
        ITextEditor editor = (ITextEditor) IDE.openEditorOnFileStore(Workbench.page(), EFS.getStore(file.toUri()));

        Models.edit(editor, "5", "ł");
        editor.doSave(null);

        assertArrayEquals(TEXT.replace("5", "ł").getBytes("x-UTF-16LE-BOM"), Files.readAllBytes(file));
        Workbench.page().closeEditor(editor, false);
    }

    @Test
    void aCharacterThatThePageLacksOrLeavesInDoubtMakesTheFileUtf8() throws Exception {
        for (String typed : List.of("ł", "crème")) {
            IFile file = create(typed.length() + ".devs", TEXT, "windows-1252");
            ITextEditor editor = Models.open(file);
            Models.edit(editor, "5", "für");
            editor.doSave(null);
            assertArrayEquals(TEXT.replace("5", "für").getBytes("windows-1252"), file.readAllBytes());

            Models.edit(editor, "für", typed);
            editor.doSave(null);
            String told = Dialogs.in("Saved as UTF-8", dialog -> Dialogs.press(dialog, "OK"));
            assertTrue(told.contains(file.getName() + " is now in UTF-8. In windows-1252,"), told);
            assertArrayEquals(TEXT.replace("5", typed).getBytes(UTF_8), file.readAllBytes());
        }
    }

    @Test
    void aFileInDoubtIsNotEditedUntilItIsConverted() throws Exception {
        IFile file = create("m.devs", POLISH, "windows-1250");
        Editor editor = new Editor(Models.open(file));
        awaitEquals(List.of(2), () -> errorLines(file));
        assertEquals(
                List.of("The code page of m.devs is in doubt. Convert it first, with the quick fix of its error."),
                Refactorings.rename(file, "N", "M"));

        // The platform's own commands edit all the same.
        Models.edit(editor.part(), "1", "2");
        editor.part().doSave(null);
        assertArrayEquals(POLISH.replace("1", "2").getBytes("windows-1250"), file.readAllBytes());

        editor.widget().insert("è");
        Map<String, String> shown = Dialogs.in(CONVERSION, EncodingsTest::convertFromCentralEuropean);

        assertEquals("// Łódź", shown.get(CENTRAL));
        assertEquals("// £ódŸ", shown.get("Western European (windows-1252)"));
        assertArrayEquals(POLISH.replace("1", "2").getBytes(UTF_8), file.readAllBytes());
        assertEquals(POLISH.replace("1", "2"), editor.text());
        assertFalse(editor.part().getAdapter(ITextOperationTarget.class).canDoOperation(ITextOperationTarget.UNDO));
        awaitEquals(List.of(), () -> errorLines(file));
    }

    @Test
    void theQuickFixConvertsAClosedFileAndDropsAnEncodingThatWasSetForIt() throws Exception {
        IFile file = create("m.devs", POLISH, "windows-1250");
        file.setCharset("windows-1250", null);
        Projects.awaitChecks();
        awaitEquals(List.of(2), () -> errorLines(file));

        IMarker marker = file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO)[0];
        IDE.getMarkerHelpRegistry().getResolutions(marker)[0].run(marker);
        Dialogs.in(CONVERSION, EncodingsTest::convertFromCentralEuropean);

        assertArrayEquals(POLISH.getBytes(UTF_8), file.readAllBytes());
        assertEquals(POLISH, file.readString());
    }

    @Test
    void whatIsUtf8AlreadyCanBeKept() throws Exception {
        ByteArrayOutputStream mixed = new ByteArrayOutputStream();
        mixed.write("\uFEFF// größe\n".getBytes(UTF_8));
        mixed.write(POLISH.getBytes("windows-1250"));

        assertTrue(Reading.seemsMixed(mixed.toByteArray()));
        assertFalse(Reading.seemsMixed(POLISH.getBytes("windows-1250")));
        assertTrue(Reading.of(mixed.toByteArray(), true).contains(new Reading(CENTRAL, "// größe\n" + POLISH)));
    }

    private static IFile create(String name, String text, String encoding) throws Exception {
        return Models.create(name, text.getBytes(encoding));
    }

    /** Gives the doubtful line in each page. */
    private static Map<String, String> convertFromCentralEuropean(Shell dialog) {
        List<TableItem> rows = List.of(Controls.all(dialog, Table.class).get(0).getItems());
        Map<String, String> shown =
                rows.stream().collect(Collectors.toMap(row -> row.getText(0), row -> row.getText(1)));
        rows.stream().filter(row -> row.getText().equals(CENTRAL)).forEach(Controls::select);
        Dialogs.press(dialog, "Convert");
        return shown;
    }
}
