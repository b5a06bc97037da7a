package org.espalier.ui.tests;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.Document;
import org.eclipse.ltk.core.refactoring.CheckConditionsOperation;
import org.eclipse.ltk.core.refactoring.PerformRefactoringOperation;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringDescriptor;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.participants.RenameRefactoring;
import org.espalier.lang.ide.names.Symbol;
import org.espalier.ui.editor.models.EditedText;
import org.espalier.ui.editor.rename.SymbolRenamer;

/** Renames and moves as the dialogs do. Each gives what it had to object. */
final class Refactorings {
    private Refactorings() {}

    /** Renames what the first occurrence of some words begins with. */
    static List<String> rename(IFile file, String words, String newName) throws CoreException {
        EditedText text = new EditedText(new Document(file.readString()), file.readString(), Optional.of(file));
        SymbolRenamer renamer = new SymbolRenamer(
                text,
                text.ask((base, source) -> Symbol.at(base, source, source.text().indexOf(words)))
                        .orElseThrow());
        renamer.setNewName(newName);
        return perform(new RenameRefactoring(renamer));
    }

    static List<String> perform(RefactoringDescriptor descriptor) throws CoreException {
        return perform(descriptor.createRefactoring(new RefactoringStatus()));
    }

    static void undo() throws CoreException {
        RefactoringCore.getUndoManager().performUndo(null, null);
    }

    private static List<String> perform(Refactoring refactoring) throws CoreException {
        PerformRefactoringOperation operation =
                new PerformRefactoringOperation(refactoring, CheckConditionsOperation.ALL_CONDITIONS);
        ResourcesPlugin.getWorkspace().run(operation, null);
        return Stream.of(operation.getConditionStatus().getEntries())
                .map(entry -> entry.getMessage())
                .toList();
    }
}
