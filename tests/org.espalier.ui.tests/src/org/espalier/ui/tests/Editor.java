package org.espalier.ui.tests;

import static org.espalier.ui.tests.Workbench.await;

import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.StatusLineManager;
import org.eclipse.jface.action.SubStatusLineManager;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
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

    /** Waits for a pop-up list that offers an entry, and picks it. */
    static void pick(String entry) throws Exception {
        Callable<Optional<TableItem>> offered = () -> Dialogs.all(Table.class).stream()
                .flatMap(list -> Stream.of(list.getItems()))
                .filter(item -> item.getText().startsWith(entry))
                .findFirst();
        await("the proposal " + entry, () -> offered.call().isPresent());
        Controls.doubleClick(offered.call().orElseThrow());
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
        return Controls.all(line, CLabel.class).get(0).getText();
    }
}
