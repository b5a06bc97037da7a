package org.espalier.ui.tests;

import static org.espalier.ui.tests.Workbench.await;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.StatusLineManager;
import org.eclipse.jface.action.SubStatusLineManager;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditor;

/** A model's editor, used through its commands and widgets. */
record Editor(ITextEditor part) {
    /** Creates and opens a file. A bar in the text marks the caret. */
    static Editor on(String name, String marked) throws CoreException {
        Editor editor = new Editor(Models.open(Models.create(name, marked.replace("|", ""))));
        editor.part.selectAndReveal(Math.max(0, marked.indexOf('|')), 0);
        return editor;
    }

    static Editor active() {
        return new Editor((ITextEditor) Workbench.page().getActiveEditor());
    }

    /** The widgets of a type in the visible dialogs and pop-ups. */
    static <T extends Control> List<T> inPopUps(Class<T> type) {
        return Arrays.stream(Display.getCurrent().getShells())
                .filter(shell -> shell.isVisible() && shell.getParent() != null)
                .flatMap(shell -> within(shell, type).stream())
                .toList();
    }

    static <T extends Control> List<T> within(Control control, Class<T> type) {
        List<T> found = new ArrayList<>();
        if (type.isInstance(control)) {
            found.add(type.cast(control));
        }
        if (control instanceof Composite parent) {
            Arrays.stream(parent.getChildren()).forEach(child -> found.addAll(within(child, type)));
        }
        return found;
    }

    /** Waits for a pop-up list that offers an entry, and picks it. */
    static void pick(String entry) throws Exception {
        await("the proposal " + entry, () -> {
            for (Table list : inPopUps(Table.class)) {
                for (TableItem item : list.getItems()) {
                    if (item.getText().startsWith(entry)) {
                        list.setSelection(item);
                        list.notifyListeners(SWT.DefaultSelection, new Event());
                        return true;
                    }
                }
            }
            return false;
        });
    }

    String text() {
        return Models.document(part).get();
    }

    String selected() {
        return ((ITextSelection) part.getSelectionProvider().getSelection()).getText();
    }

    StyledText widget() {
        return (StyledText) part.getAdapter(Control.class);
    }

    void command(String id) throws Exception {
        part.getSite().getService(IHandlerService.class).executeCommand(id, null);
    }

    void operation(int code) {
        part.getAdapter(ITextOperationTarget.class).doOperation(code);
    }

    String statusLine() {
        Control line = ((StatusLineManager) ((SubStatusLineManager)
                                part.getEditorSite().getActionBars().getStatusLineManager())
                        .getParent())
                .getControl();
        return within(line, CLabel.class).get(0).getText();
    }
}
