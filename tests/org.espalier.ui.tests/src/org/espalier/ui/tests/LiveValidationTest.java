package org.espalier.ui.tests;

import static org.espalier.ui.tests.Problems.errorLines;
import static org.espalier.ui.tests.Problems.underlined;
import static org.espalier.ui.tests.Workbench.awaitEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanWorkbench.class)
class LiveValidationTest {
    private static final String DECLARES = "package p\nconst SIZE: int = 3\n";
    private static final String USES = "package p\n\nconst TWICE: int = 2 * SIZE\n";

    @Test
    void unsavedEditBreaksAndMendsAClosedFile() throws Exception {
        IFile user = Models.create("user.devs", USES);
        ITextEditor editor = Models.open(Models.create("size.devs", DECLARES));

        Models.edit(editor, "SIZE", "LENGTH");
        awaitEquals(List.of(3), () -> errorLines(user));
        Models.edit(editor, "LENGTH", "SIZE");
        awaitEquals(List.of(), () -> errorLines(user));
    }

    @Test
    void discardingAnEditRemovesItsErrors() throws Exception {
        IFile file = Models.create("size.devs", DECLARES);
        ITextEditor editor = Models.open(file);
        Models.edit(editor, "3", "three");
        awaitEquals(List.of(2), () -> errorLines(file));

        Workbench.page().closeEditor(editor, false);
        awaitEquals(List.of(), () -> errorLines(file));
    }

    @Test
    void addingAndDeletingAFileChecksTheOthers() throws Exception {
        IFile user = Models.create("user.devs", USES);
        awaitEquals(List.of(3), () -> errorLines(user));
        IFile size = Models.create("size.devs", DECLARES);
        awaitEquals(List.of(), () -> errorLines(user));
        size.delete(true, null);
        awaitEquals(List.of(3), () -> errorLines(user));
    }

    @Test
    void reopenedProjectIsCheckedAgain() throws Exception {
        IFile user = Models.create("user.devs", USES);
        awaitEquals(List.of(3), () -> errorLines(user));
        user.getProject().close(null);
        user.getProject().open(null);
        awaitEquals(List.of(3), () -> errorLines(user));
    }

    @Test
    void errorAtTheEndOfTheTextIsUnderlined() throws Exception {
        ITextEditor editor = Models.open(Models.create("open.devs", "atomic A {\n  phase idle\n"));
        awaitEquals(1, () -> underlined(editor).size());
    }

    @Test
    void fileOutsideTheWorkspaceIsCheckedToo(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("outside.devs"), USES);
        ITextEditor editor = (ITextEditor) IDE.openEditorOnFileStore(Workbench.page(), EFS.getStore(file.toUri()));
        awaitEquals(List.of("SIZE"), () -> underlined(editor));

        Models.edit(editor, "SIZE", "4");
        awaitEquals(List.of(), () -> underlined(editor));
        Workbench.page().closeEditor(editor, false);
    }
}
