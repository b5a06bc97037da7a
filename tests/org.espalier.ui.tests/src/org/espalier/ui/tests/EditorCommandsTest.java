package org.espalier.ui.tests;

import static org.espalier.ui.tests.Workbench.await;
import static org.espalier.ui.tests.Workbench.awaitEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.PageBookView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class EditorCommandsTest {
    private static final String FORMAT = "org.espalier.ui.editor.format";

    @Test
    void formatKeepsTheCaretAndIsUndoneInOneStep() throws Exception {
        Editor editor = Editor.on("a.devs", "const   A=1\nconst B=|A+2\n");
        editor.command(FORMAT);
        awaitEquals("const A = 1\nconst B = A + 2\n", editor::text);
        assertEquals(
                "A + 2",
                editor.text().substring(editor.widget().getCaretOffset()).strip());
        editor.operation(ITextOperationTarget.UNDO);
        assertEquals("const   A=1\nconst B=A+2\n", editor.text());
    }

    @Test
    void textThatDoesNotParseIsNotFormatted() throws Exception {
        Editor editor = Editor.on("a.devs", "const   A=(\n");
        editor.command(FORMAT);
        awaitEquals("The text has a syntax error, so it was not formatted.", editor::statusLine);
        assertEquals("const   A=(\n", editor.text());
    }

    @Test
    void commentIsToggledOnTheSelectedLines() throws Exception {
        Editor editor = Editor.on("a.devs", "const A = 1\nconst B = 2\nconst C = 3\n");
        editor.part().selectAndReveal(3, 12);
        editor.command("org.espalier.ui.editor.toggleComment");
        assertEquals("// const A = 1\n// const B = 2\nconst C = 3\n", editor.text());
        editor.command("org.espalier.ui.editor.toggleComment");
        assertEquals("const A = 1\nconst B = 2\nconst C = 3\n", editor.text());
    }

    @Test
    void enterAfterABraceIndentsAndClosesIt() throws Exception {
        Editor editor = Editor.on("a.devs", "\natomic A {|");
        editor.widget().insert("\n");
        assertEquals("\natomic A {\n  \n}", editor.text());
    }

    @Test
    void foldStaysClosedThroughAnEdit() throws Exception {
        Editor editor = Editor.on("a.devs", "const A = 1\natomic B {\n  phase hidden\n}\n");
        await("the fold", () -> {
            editor.operation(ProjectionViewer.COLLAPSE_ALL);
            return !editor.widget().getText().contains("hidden");
        });
        Models.edit(editor.part(), "const A = 1", "atomic A {\n  phase shown\n}");
        ProjectionAnnotationModel folds =
                ((ProjectionViewer) editor.part().getAdapter(ITextViewer.class)).getProjectionAnnotationModel();
        awaitEquals(2, () -> {
            List<Annotation> all = new ArrayList<>();
            folds.getAnnotationIterator().forEachRemaining(all::add);
            return all.size();
        });
        assertEquals(
                "atomic A {\n  phase shown\n}\natomic B {",
                editor.widget().getText().strip());
    }

    @Test
    void outlineAndCaretFollowEachOther() throws Exception {
        Editor editor = Editor.on("a.devs", "atomic A {\n  input in: int\n  phase id|le\n}\n");
        IViewPart view = Workbench.page().showView(IPageLayout.ID_OUTLINE, null, IWorkbenchPage.VIEW_VISIBLE);
        Tree tree = (Tree) ((PageBookView) view).getCurrentPage().getControl();
        awaitEquals(
                List.of("idle"),
                () -> Arrays.stream(tree.getSelection()).map(TreeItem::getText).toList());

        Models.edit(editor.part(), "input in", "input arrive");
        awaitEquals("arrive: int", () -> tree.getItem(0).getItem(0).getText());
        Controls.select(tree.getItem(0).getItem(0));
        awaitEquals("arrive", editor::selected);
    }
}
