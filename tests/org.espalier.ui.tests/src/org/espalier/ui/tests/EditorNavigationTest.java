package org.espalier.ui.tests;

import static org.espalier.ui.tests.Workbench.awaitEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.text.hyperlink.HyperlinkManager;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.search.ui.ISearchResultViewPart;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.espalier.ui.editor.structure.Occurrences;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class EditorNavigationTest {
    @Test
    void declarationInAnotherFileIsOpenedAndSelected() throws Exception {
        Models.create("size.devs", "\uFEFF// größe\r\nconst SIZE = 3\r\n");
        Editor.on("a.devs", "const B = SI|ZE").operation(HyperlinkManager.OPEN_HYPERLINK);
        awaitEquals("size.devs", () -> Editor.active().part().getTitle());
        assertEquals("SIZE", Editor.active().selected());
    }

    @Test
    void libraryOpensReadOnlyAndLeadsOnToThePrelude() throws Exception {
        Editor.on("a.devs", "import espalier.basic.De|lay").operation(HyperlinkManager.OPEN_HYPERLINK);
        awaitEquals("espalier.basic.devs", () -> Editor.active().part().getTitle());
        Editor library = Editor.active();
        assertEquals("Delay", library.selected());
        assertFalse(library.part().isEditable());

        library.part().selectAndReveal(library.text().indexOf("List<"), 0);
        library.operation(HyperlinkManager.OPEN_HYPERLINK);
        awaitEquals("core.devs", () -> Editor.active().part().getTitle());
        assertEquals("List", Editor.active().selected());
    }

    @Test
    void referencesAreListedFromReferencingProjectsToo() throws Exception {
        Editor editor = Editor.on("a.devs", "const SI|ZE = 3\nconst B = SIZE * SIZE // SIZE\n");
        Projects.file(Projects.create("user", Models.PROJECT), "user.devs", "const C = SIZE");
        Projects.file(Projects.create("stranger"), "other.devs", "const SIZE = 1 const C = SIZE");
        editor.command("org.eclipse.ui.genericeditor.findReferences");
        awaitEquals(
                List.of(
                        "a.devs – my models",
                        "2: const B = SIZE * SIZE // SIZE",
                        "2: const B = SIZE * SIZE // SIZE",
                        "user.devs – user",
                        "1: const C = SIZE"),
                EditorNavigationTest::searchRows);
        Arrays.stream(NewSearchUI.getQueries()).forEach(NewSearchUI::removeQuery);
    }

    @Test
    void occurrencesOfTheNameAtTheCaretAreMarked() throws Exception {
        Editor editor = Editor.on("a.devs", "function f(|x: int): int = x\nfunction g(x: int): int = x\n");
        IAnnotationModel model = editor.part()
                .getDocumentProvider()
                .getAnnotationModel(editor.part().getEditorInput());
        awaitEquals(Set.of(11, 26), () -> {
            Set<Integer> offsets = new HashSet<>();
            model.getAnnotationIterator().forEachRemaining(annotation -> {
                if (Occurrences.TYPE.equals(annotation.getType())) {
                    offsets.add(model.getPosition(annotation).getOffset());
                }
            });
            return offsets;
        });
    }

    private static List<String> searchRows() {
        ISearchResultViewPart view = NewSearchUI.getSearchResultView();
        if (view == null || view.getActivePage() == null) {
            return List.of();
        }
        return Controls.all(view.getActivePage().getControl(), Tree.class).stream()
                .flatMap(tree -> Arrays.stream(tree.getItems()))
                .flatMap(file -> Stream.concat(Stream.of(file), Arrays.stream(file.getItems())))
                .map(TreeItem::getText)
                .toList();
    }
}
