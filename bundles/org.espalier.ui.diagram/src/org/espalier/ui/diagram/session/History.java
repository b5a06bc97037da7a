package org.espalier.ui.diagram.session;

import java.util.Optional;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.IUndoableOperation;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.eclipse.ui.texteditor.ITextEditor;
import org.espalier.ui.editor.models.EditedText;

/** An editor's undo history, which the diagram shares. A read-only editor has none. */
public final class History {
    private final Optional<IDocumentUndoManager> typing;

    History(ITextEditor editor) {
        typing = Optional.ofNullable(DocumentUndoManagerRegistry.getDocumentUndoManager(
                EditedText.of(editor).document()));
    }

    public Optional<IUndoContext> context() {
        return typing.map(IDocumentUndoManager::getUndoContext);
    }

    /** Records something that has been done and is no edit of a text. */
    void add(IUndoableOperation done) {
        typing.ifPresent(manager -> {
            manager.commit();
            done.addContext(manager.getUndoContext());
            OperationHistoryFactory.getOperationHistory().add(done);
        });
    }

    /** Makes the workbench's latest operation a step of this history too, though it may only have changed other files. */
    void claimLatest() {
        IOperationHistory all = OperationHistoryFactory.getOperationHistory();
        IUndoableOperation latest = all.getUndoOperation(IOperationHistory.GLOBAL_UNDO_CONTEXT);
        context().filter(own -> latest != null && !latest.hasContext(own)).ifPresent(own -> {
            latest.addContext(own);
            all.operationChanged(latest);
        });
    }
}
