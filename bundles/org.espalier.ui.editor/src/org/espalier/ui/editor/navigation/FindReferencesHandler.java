package org.espalier.ui.editor.navigation;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.texteditor.ITextEditor;
import org.espalier.ui.editor.models.ModelEditors;
import org.espalier.ui.editor.models.WorkspaceSymbol;

/** Searches the workspace for the uses of the name at the caret. */
public final class FindReferencesHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        ITextEditor editor = ModelEditors.of(event);
        ModelEditors.withSymbolAt(editor, ModelEditors.selection(editor).start(), (text, symbol) -> {
            Optional<IFile> file = text.fileNamed(symbol.place().source());
            if (file.isPresent() || symbol.isBuiltIn()) {
                ReferenceSearch.show(new WorkspaceSymbol(symbol, file));
            } else {
                ModelEditors.complain(editor, "Only the files of a project can be searched.");
            }
        });
        return null;
    }
}
