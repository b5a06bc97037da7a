package org.espalier.ui.editor.rename;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ltk.core.refactoring.participants.RenameRefactoring;
import org.eclipse.ltk.ui.refactoring.RefactoringWizard;
import org.eclipse.ltk.ui.refactoring.RefactoringWizardOpenOperation;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.texteditor.ITextEditor;
import org.espalier.lang.ide.names.Renaming;
import org.espalier.ui.editor.models.ModelEditors;

/** Asks for a new name for what the caret is on. */
public final class RenameHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        ITextEditor editor = ModelEditors.of(event);
        ModelEditors.withSymbolAt(editor, ModelEditors.selection(editor).start(), (text, symbol) -> {
            if (symbol.isBuiltIn()) {
                ModelEditors.complain(
                        editor, Renaming.objectionTo(symbol, symbol.name()).orElseThrow());
            } else {
                open(editor.getSite().getShell(), new SymbolRenamer(text, symbol));
            }
        });
        return null;
    }

    private static void open(Shell shell, SymbolRenamer renamer) {
        RefactoringWizard wizard =
                new RefactoringWizard(
                        new RenameRefactoring(renamer),
                        RefactoringWizard.DIALOG_BASED_USER_INTERFACE | RefactoringWizard.PREVIEW_EXPAND_FIRST_NODE) {
                    @Override
                    protected void addUserInputPages() {
                        addPage(new NewNamePage(renamer));
                    }
                };
        wizard.setDefaultPageTitle("Rename");
        try {
            new RefactoringWizardOpenOperation(wizard).run(shell, "Rename");
        } catch (InterruptedException cancelled) {
            // Nothing has changed.
        }
    }
}
