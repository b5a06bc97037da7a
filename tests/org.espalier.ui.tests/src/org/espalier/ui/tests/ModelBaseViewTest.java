package org.espalier.ui.tests;

import static org.espalier.ui.tests.Workbench.awaitEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.texteditor.ITextEditor;
import org.espalier.ui.modelbase.ModelBaseView;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class ModelBaseViewTest {
    private static final String PUMP = """
            package plant
            /**
             * Moves liquid
             * uphill.
             */
            atomic Pump(head: real = 2) {
              /** Litres a second. */
              input wanted: real
              output stalled
              phase idle
            }
            """;

    private Control view;
    private Tree tree;

    @BeforeEach
    void openView() throws Exception {
        view = Controls.of(Workbench.page().showView(ModelBaseView.ID));
        tree = Controls.all(view, Tree.class).get(0);
    }

    @AfterEach
    void clearSearch() throws Exception {
        search("");
        Workbench.page().showView(IPageLayout.ID_PROJECT_EXPLORER);
    }

    @Test
    void searchFindsByDocumentationAndFollowsTheWorkspace() throws Exception {
        IFile file = Models.create("pump.devs", PUMP);
        select("UPHILL litres", "Pump  pump.devs");
        assertEquals("""
                atomic plant.Pump
                Moves liquid uphill.
                Parameters
                  head: real = 2
                Inputs
                  wanted: real – Litres a second.
                Outputs
                  stalled""", Controls.all(view, StyledText.class).get(0).getText());
        file.delete(true, null);
        awaitEquals(List.of(), this::models);
    }

    @Test
    void libraryModelIsInsertedAndUndoneInOneStep() throws Exception {
        String before = "coupled Line {\n  input in: int\n}\n";
        ITextEditor editor = Models.open(Models.create("line.devs", before));
        select("espalier.basic.Delay", "Delay");
        Controls.choose(tree, "Insert into the Open Model");
        awaitEquals(
                "import espalier.basic.Delay\n\ncoupled Line {\n  input in: int\n  component delay: Delay<T>(duration = duration)\n}\n",
                Models.document(editor)::get);
        assertEquals("delay", ((ITextSelection) editor.getSelectionProvider().getSelection()).getText());

        editor.getAdapter(ITextOperationTarget.class).doOperation(ITextOperationTarget.UNDO);
        assertEquals(before, Models.document(editor).get());
    }

    @Test
    void libraryModelIsOpenedAndItsUsesAreFound() throws Exception {
        Models.create(
                "line.devs",
                "import espalier.basic.*\ncoupled Line { component a: Delay<int>(1); component b: Delay<int>(2) }");
        select("espalier.basic.Delay", "Delay");
        Controls.choose(tree, "Open");
        ITextEditor editor = (ITextEditor) Workbench.page().getActiveEditor();
        assertTrue(Models.document(editor).get().startsWith("package espalier.basic"));
        assertEquals("Delay", ((ITextSelection) editor.getSelectionProvider().getSelection()).getText());

        Controls.choose(tree, "Find Uses");
        awaitEquals(
                2, () -> ((AbstractTextSearchResult) NewSearchUI.getQueries()[0].getSearchResult()).getMatchCount());
        Workbench.page().hideView(Workbench.page().findView(NewSearchUI.SEARCH_VIEW_ID));
    }

    private void search(String words) {
        Controls.all(view, Text.class).get(0).setText(words);
    }

    private void select(String words, String onlyModel) throws Exception {
        search(words);
        awaitEquals(List.of(onlyModel), this::models);
        Controls.select(tree.getItem(0).getItem(0));
    }

    private List<String> models() {
        return Stream.of(tree.getItems())
                .flatMap(shelf -> Stream.of(shelf.getItems()))
                .map(TreeItem::getText)
                .toList();
    }
}
