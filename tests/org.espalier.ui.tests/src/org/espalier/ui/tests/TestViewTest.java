package org.espalier.ui.tests;

import static org.espalier.ui.tests.Workbench.awaitEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.texteditor.ITextEditor;
import org.espalier.ui.debug.launcher.RunShortcut;
import org.espalier.ui.results.tests.TestBar;
import org.espalier.ui.results.tests.TestView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class TestViewTest {
    private static final String BELL = """
            package echo
            atomic Bell {
              output out: int
              phase waiting after 2 { output { send out(7) } internal { goto done } }
              phase done
            }
            """;
    private static final String TESTS = """
            package echo
            test Right of Bell { at 2 expect out(7) }
            test Wrong of Bell {
              at 2 expect out(8)
            }
            """;

    @Test
    void barIsRedUntilTheFailedTestIsMended() throws Exception {
        IFile file = Models.create("bell.devs", TESTS);
        Models.create("other.devs", BELL + "test Elsewhere of Bell { at 1 expect out(0) }");
        new RunShortcut().launch(new StructuredSelection(file), ILaunchManager.RUN_MODE);
        TestView view = Runs.view(TestView.ID, TestView.class);
        awaitEquals("Tests in bell.devs, failed: 1 of 2 passed, 1 failed", view::getContentDescription);
        TestBar bar = Controls.all(Controls.of(view), TestBar.class).get(0);
        assertEquals(TestBar.RED, bar.colour());
        Table table = Controls.all(Controls.of(view), Table.class).get(0);
        assertEquals("echo.Wrong", table.getSelection()[0].getText());

        Controls.choose(table, "Go to Source");
        ITextEditor editor = (ITextEditor) Workbench.page().getActiveEditor();
        assertEquals(
                "at 2 expect out(8)",
                ((ITextSelection) editor.getSelectionProvider().getSelection())
                        .getText()
                        .strip());

        Models.edit(editor, "out(8)", "out(7)");
        Controls.press(view, "Run the Failed Tests Again");
        awaitEquals("Tests in bell.devs, finished: 1 of 1 passed", view::getContentDescription);
        assertEquals(TestBar.GREEN, bar.colour());
    }
}
