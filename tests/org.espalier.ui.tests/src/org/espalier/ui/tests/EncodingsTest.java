package org.espalier.ui.tests;

import static org.espalier.ui.tests.Problems.errorLines;
import static org.espalier.ui.tests.Workbench.awaitEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class EncodingsTest {
    private static final String TEXT = "const Größe = \"5 €\"\r\n";

    @Test
    void theEditorShowsWhatTheCommandLineReads() throws Exception {
        IProject project = Projects.create("p");
        for (String encoding : List.of("windows-1252", "UTF-16LE", "UTF-16", "x-UTF-16LE-BOM", "UTF-8")) {
            IFile file = project.getFile(encoding + ".devs");
            file.create(TEXT.getBytes(encoding), true, false, null);
            ITextEditor editor = IDE.openEditor(Workbench.page(), file).getAdapter(ITextEditor.class);
            assertEquals(
                    TEXT,
                    editor.getDocumentProvider()
                            .getDocument(editor.getEditorInput())
                            .get(),
                    encoding);
        }
    }

    @Test
    void anUnclearCodePageIsAnError() throws Exception {
        IFile file = Projects.create("p").getFile("m.devs");
        file.create("\n// Łódź\n".getBytes("windows-1250"), true, false, null);
        awaitEquals(List.of(1), () -> errorLines(file));
    }
}
