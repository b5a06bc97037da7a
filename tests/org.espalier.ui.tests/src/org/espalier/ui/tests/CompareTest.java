package org.espalier.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class CompareTest {
    private static final String BEFORE = """
            coupled Shop(stages: int = 2) {
              component a: Server
              connect order -> a.in
            }
            """;
    private static final String AFTER = """
            coupled Shop(stages: int = 3) {
              component a: Server
              component b: Server
              connect order -> b.in
            }
            """;
    private static final String[] CHANGES = {
        "coupled model Shop",
        "parameter changed: stages, default from 2 to 3",
        "component added: b: Server",
        "coupling moved: from order -> a.in to order -> b.in"
    };

    @Test
    void anotherFileIsComparedByStructureAboveTheText() throws Exception {
        IFile after = Models.create("a.devs", "\uFEFF" + AFTER);
        TeamGestures.choose("Compare With", "Each Other", after, Models.create("b.devs", BEFORE));
        TeamGestures.awaitChanges(CHANGES);

        TreeItem moved = TeamGestures.changeRows().get(3);
        StyledText later = TeamGestures.sideWith("= 3");
        Workbench.await("the layout", () -> moved.getParent().toDisplay(0, 0).y < later.toDisplay(0, 0).y);
        Controls.select(moved);
        assertEquals("connect order -> b.in", later.getSelectionText());
        assertEquals("connect order -> a.in", TeamGestures.sideWith("= 2").getSelectionText());
        Workbench.await(
                "the editor's colours",
                () -> Stream.of(later.getStyleRanges()).anyMatch(style -> style.foreground != null));
    }

    @Test
    void theChangesFollowTyping() throws Exception {
        TeamGestures.choose(
                "Compare With", "Each Other", Models.create("a.devs", AFTER), Models.create("b.devs", BEFORE));
        TeamGestures.awaitChanges(CHANGES);

        StyledText later = TeamGestures.sideWith("= 3");
        later.replaceTextRange(0, 0, "{");
        Workbench.await(
                "the note on the syntax error",
                () -> TeamGestures.changeRows().stream()
                        .anyMatch(row -> row.getText().contains("a.devs has a syntax error")));
        later.replaceTextRange(0, later.getCharCount(), BEFORE.replace("\n", "\n\n"));
        TeamGestures.awaitChanges("The models are the same.");
    }

    @Test
    void localHistoryIsComparedByStructure() throws Exception {
        IFile file = Models.create("shop.devs", BEFORE);
        file.setContents(AFTER.getBytes(StandardCharsets.UTF_8), IResource.KEEP_HISTORY, null);
        TeamGestures.choose("Compare With", "Local History...", file);

        Callable<List<TreeItem>> versions = () -> TeamGestures.inWindow(Tree.class).stream()
                .filter(tree ->
                        tree.getColumnCount() > 0 && tree.getColumn(0).getText().equals("Revision Time"))
                .flatMap(tree -> TeamGestures.rows(tree.getItems()))
                .filter(row -> row.getItemCount() == 0)
                .toList();
        Workbench.awaitEquals(2, () -> versions.call().size());
        TreeItem older = versions.call().get(1);
        Controls.doubleClick(older);
        TeamGestures.awaitChanges(CHANGES);
        Workbench.page().hideView(Workbench.page().findView("org.eclipse.team.ui.GenericHistoryView"));
    }
}
