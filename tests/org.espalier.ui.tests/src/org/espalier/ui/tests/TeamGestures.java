package org.espalier.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Item;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.part.ISetSelectionTarget;

/** Uses the Project Explorer's menu, dialogs and Compare as a user does. */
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

    /** Works on a dialog from within its own event loop, and gives what it saw there. The work must close it. */
    static <T> T inDialog(String title, Function<Shell, T> work) throws Exception {
        Display display = Display.getCurrent();
        CompletableFuture<T> seen = new CompletableFuture<>();
        display.timerExec(0, new Runnable() {
            @Override
            public void run() {
                Optional<Shell> dialog = Stream.of(display.getShells())
                        .filter(shell -> shell.isVisible() && shell.getText().equals(title))
                        .findFirst();
                if (dialog.isPresent()) {
                    try {
                        seen.complete(work.apply(dialog.get()));
                    } catch (RuntimeException | AssertionError e) {
                        seen.completeExceptionally(e);
                        dialog.get().close();
                    }
                } else if (!seen.isDone()) {
                    display.timerExec(10, this);
                }
            }
        });
        try {
            Workbench.await("the dialog " + title, seen::isDone);
            return seen.get();
        } finally {
            seen.cancel(false);
        }
    }

    static Button button(Shell dialog, String label) {
        return widgets(dialog, Button.class).stream()
                .filter(button -> button.getText().replace("&", "").equals(label))
                .findFirst()
                .orElseThrow();
    }

    /** Presses a button, and gives the text that the dialog showed. */
    static String press(Shell dialog, String label) {
        String shown = widgets(dialog, Label.class).stream().map(Label::getText).collect(Collectors.joining());
        assertTrue(button(dialog, label).isEnabled(), label);
        button(dialog, label).notifyListeners(SWT.Selection, new Event());
        return shown;
    }

    /** The visible controls of a type inside another. */
    static <T extends Control> List<T> widgets(Control root, Class<T> type) {
        Stream<T> inside = root instanceof Composite parent
                ? Stream.of(parent.getChildren())
                        .filter(Control::getVisible)
                        .flatMap(child -> widgets(child, type).stream())
                : Stream.empty();
        return Stream.concat(Stream.of(root).filter(type::isInstance).map(type::cast), inside)
                .toList();
    }

    static <T extends Control> List<T> inWindow(Class<T> type) {
        return widgets(Workbench.page().getWorkbenchWindow().getShell(), type);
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

    /** Sends a row's tree or table the event of a click or a double click. */
    static void click(Control parent, Item row, int eventType) {
        Event event = new Event();
        event.item = row;
        parent.notifyListeners(eventType, event);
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
