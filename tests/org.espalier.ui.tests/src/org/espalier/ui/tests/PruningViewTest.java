package org.espalier.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.espalier.ui.pruning.PruningView;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class PruningViewTest {
    private static final String LAMPS = """
            atomic Lamp(watts: int) {
              output lit: int
              phase warming after 1 { output { send lit(watts) } internal { goto on } }
              phase on
            }
            ses Lamps {
              entity Fitting(watts: int in {40, 100}) = Lamp(watts) { specialization shade { Paper, Glass } }
              entity Paper
              entity Glass
              rule shade == Paper implies watts < 100, "it would burn"
            }
            """;

    private ITextEditor editor;
    private IViewPart view;
    private Tree tree;

    @BeforeEach
    void open() throws Exception {
        editor = Models.open(Models.create("lamps.devs", LAMPS));
        view = Workbench.page().showView(PruningView.ID);
        tree = Controls.all(Controls.of(view), Tree.class).get(0);
        Workbench.awaitEquals(List.of("3 designs", "2 choices are open"), this::labels);
    }

    @AfterEach
    void close() {
        Workbench.page().hideView(view);
    }

    @Test
    void prunesByClicksIntoTheTextAndRunsTheResult() throws Exception {
        click("100");

        Workbench.awaitEquals(List.of("1 design", "Complete, and ready to run"), this::labels);
        assertEquals(
                LAMPS + "\npruning LampsDesign of Lamps {\n  watts = 100\n}\n",
                Models.document(editor).get());
        assertEquals("the only one left", item("Glass").getText(2));
        assertEquals("it would burn; watts = 100", item("Paper").getText(2));
        assertNotEquals(item("Glass").getForeground(0), item("Paper").getForeground(0));

        click("Paper");
        Workbench.await("the refusal", () -> labels().get(1).startsWith("shade = Paper is ruled out by the rule"));

        Controls.press(view, "Run This Design");
        ILaunchManager launches = DebugPlugin.getDefault().getLaunchManager();
        Workbench.await(
                "the run's row",
                () -> Stream.of(launches.getProcesses())
                        .anyMatch(process -> Runs.console(process) != null
                                && Runs.output(process).contains("1,lit,100")));
    }

    @Test
    void undoesEachClick() throws Exception {
        click("40");
        Workbench.awaitEquals("2 designs", () -> labels().get(0));
        click("Paper");
        Workbench.awaitEquals("1 design", () -> labels().get(0));

        Controls.press(view, "Undo");
        Workbench.awaitEquals("2 designs", () -> labels().get(0));
        Controls.press(view, "Undo");
        Workbench.awaitEquals("3 designs", () -> labels().get(0));
        assertEquals(LAMPS, Models.document(editor).get());

        Controls.press(view, "Redo");
        Workbench.awaitEquals("2 designs", () -> labels().get(0));
        click("40");
        Workbench.awaitEquals(LAMPS + "\npruning LampsDesign of Lamps {\n}\n", Models.document(editor)::get);
    }

    @Test
    void followsTypingAndRestsWhileTheTextIsBroken() throws Exception {
        Models.edit(editor, "{40, 100}", "{40, 60, 100");
        Workbench.await("the tree to rest", () -> !tree.isEnabled());
        assertEquals("1", item("100").getText(1));

        Models.edit(editor, "60, 100", "60, 100}");
        Workbench.awaitEquals("5 designs", () -> labels().get(0));
        assertTrue(tree.isEnabled());
    }

    private void click(String option) {
        tree.setSelection(item(option));
        Event space = new Event();
        space.character = ' ';
        tree.notifyListeners(SWT.KeyDown, space);
    }

    private TreeItem item(String label) {
        return Stream.of(tree.getItems())
                .flatMap(choice -> Stream.of(choice.getItems()))
                .filter(item -> item.getText().equals(label))
                .findFirst()
                .orElseThrow();
    }

    private List<String> labels() {
        return Controls.all(tree.getParent().getParent(), Label.class).stream()
                .map(Label::getText)
                .toList();
    }
}
