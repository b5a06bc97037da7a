package org.espalier.ui.editor.editing;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.PerformChangeOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextChange;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.espalier.lang.ide.text.Edit;
import org.espalier.ui.workspace.ModelFiles;

/** Edits of several files as one change, which the platform undoes in all of them at once. */
public final class FileChanges {
    private FileChanges() {}

    public static CompositeChange of(String name, Map<IFile, ? extends Collection<Edit>> editsByFile) {
        CompositeChange all = new CompositeChange(name);
        all.markAsSynthetic();
        editsByFile.forEach((file, edits) -> all.add(withEdits(new TextFileChange(file.getName(), file), edits)));
        return all;
    }

    public static TextChange withEdits(TextChange change, Collection<Edit> edits) {
        change.setEdit(Edits.toTextEdit(edits));
        change.setTextType(ModelFiles.EXTENSION);
        return change;
    }

    /** Makes a change whose validation data were taken with its edits. Gives the reason if it could not be made. */
    public static Optional<String> perform(Change change) {
        PerformChangeOperation operation = new PerformChangeOperation(change);
        operation.setUndoManager(RefactoringCore.getUndoManager(), change.getName());
        try {
            operation.run(new NullProgressMonitor());
        } catch (CoreException e) {
            return Optional.of(e.getMessage());
        }
        return Optional.ofNullable(operation.getValidationStatus().getMessageMatchingSeverity(RefactoringStatus.FATAL));
    }
}
