package org.espalier.ui.tests;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.part.ISetSelectionTarget;

/** Uses the Project Explorer's menu and Compare as a user does. */
final class TeamGestures {
    private TeamGestures() {}

    /** The labels in a submenu of the context menu. */
    static List<String> entries(String submenu, IResource... selection) throws CoreException {
        Menu menu = open(submenu, selection);
        List<String> labels =
                Stream.of(menu.getItems()).map(TeamGestures::label).toList();
        menu.getParentMenu().notifyListeners(SWT.Hide, new Event());
        return labels;
    }

    static void choose(String submenu, String entry, IResource... selection) throws CoreException {
        Menu menu = open(submenu, selection);
        Menu context = menu.getParentMenu();
        item(menu, entry).notifyListeners(SWT.Selection, new Event());
        context.notifyListeners(SWT.Hide, new Event());
    }

    static <T extends Control> List<T> inWindow(Class<T> type) {
        return Controls.visible(Workbench.page().getWorkbenchWindow().getShell(), type);
    }

    /** The rows of the structural diff, from the top down. */
    static List<TreeItem> changeRows() {
        return inWindow(Tree.class).stream()
                .filter(tree ->
                        "Model Changes".equals(tree.getData("org.eclipse.compare.CompareUI.CompareViewerTitle")))
                .flatMap(tree -> rows(tree.getItems()))
                .toList();
    }

    static void awaitChanges(String... expected) throws Exception {
        Workbench.awaitEquals(
                List.of(expected),
                () -> changeRows().stream().map(TreeItem::getText).toList());
    }

    /** The side of the text diff that has some text. */
    static StyledText sideWith(String text) {
        return inWindow(StyledText.class).stream()
                .filter(side -> side.getText().contains(text))
                .findFirst()
                .orElseThrow();
    }

    static Stream<TreeItem> rows(TreeItem[] items) {
        return Stream.of(items).flatMap(item -> Stream.concat(Stream.of(item), rows(item.getItems())));
    }

    private static Menu open(String submenu, IResource... selection) throws CoreException {
        IViewPart explorer = Workbench.page().showView(IPageLayout.ID_PROJECT_EXPLORER);
        explorer.getSite().getSelectionProvider().setSelection(StructuredSelection.EMPTY);
        ((ISetSelectionTarget) explorer).selectReveal(new StructuredSelection(selection));
        Menu context = ((Viewer) explorer.getSite().getSelectionProvider())
                .getControl()
                .getMenu();
        context.notifyListeners(SWT.Show, new Event());
        Menu menu = item(context, submenu).getMenu();
        menu.notifyListeners(SWT.Show, new Event());
        return menu;
    }

    private static MenuItem item(Menu menu, String label) {
        return Stream.of(menu.getItems())
                .filter(item -> label(item).equals(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + label + " among "
                        + Stream.of(menu.getItems()).map(TeamGestures::label).toList()));
    }

    private static String label(MenuItem item) {
        return item.getText().replace("&", "").replaceFirst("\t.*", "");
    }
}
