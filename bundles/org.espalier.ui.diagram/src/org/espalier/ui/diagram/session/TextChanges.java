package org.espalier.ui.diagram.session;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.espalier.diagram.editing.Outcome;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.names.Symbol;
import org.espalier.lang.ide.text.Edit;
import org.espalier.ui.editor.editing.Edits;
import org.espalier.ui.editor.editing.FileChanges;
import org.espalier.ui.editor.models.EditedText;
import org.espalier.ui.editor.rename.RenameRefactoring;
import org.espalier.ui.workspace.ProjectReferences;

/**
 * The outcome of an operation, ready to be made as one step of undo.
 *
 * @param own the edits, if all are in the editor's own text
 * @param wider the change, if other files are concerned
 */
record TextChanges(String refusal, List<Edit> own, Optional<Change> wider) {
    static final TextChanges FAILED = refused("That failed. The Error Log has the details.");

    /** Not for the UI thread. */
    static TextChanges prepare(EditedText text, BiFunction<ModelBase, SourceText, Outcome> work, boolean renames)
            throws CoreException {
        Outcome outcome = text.ask(work);
        if (outcome instanceof Outcome.Refused refusal) {
            return refused(refusal.reason());
        }
        Map<SourceText, List<Edit>> edits = ((Outcome.Edited) outcome).edits();
        Map<IFile, List<Edit>> byFile = new LinkedHashMap<>();
        edits.forEach((source, own) -> text.fileNamed(source.name()).ifPresent(file -> byFile.put(file, own)));
        if (renames
                && byFile.keySet().stream()
                        .anyMatch(file ->
                                ProjectReferences.seeing(file.getProject()).size() > 1)) {
            return renameEverywhere(text, edits);
        }
        return byFile.keySet().stream().allMatch(file -> text.file().equals(Optional.of(file)))
                ? new TextChanges(
                        "", edits.values().stream().flatMap(List::stream).toList(), Optional.empty())
                : wide(FileChanges.of("Edit Diagram", byFile));
    }

    /** Says whether any text has changed. */
    boolean applyTo(Session session, EditedText meant, Consumer<String> complain) {
        complain.accept(meant.isCurrent() ? refusal : "The text has changed meanwhile, so it was left as it is.");
        if (!meant.isCurrent()) {
            return false;
        }
        if (wider.isPresent()) {
            FileChanges.perform(wider.get()).ifPresentOrElse(complain, session.history()::claimLatest);
            return true;
        }
        return Edits.apply(session.editor(), meant.text(), own) && !meant.isCurrent();
    }

    /** The projects that use this one are not in its model base, so the editor's own renaming takes over. */
    private static TextChanges renameEverywhere(EditedText text, Map<SourceText, List<Edit>> edits)
            throws CoreException {
        SourceText source = edits.keySet().iterator().next();
        Edit first = edits.get(source).get(0);
        RenameRefactoring renaming = new RenameRefactoring(
                text,
                text.ask((base, own) -> Symbol.at(base, source, first.range().start()))
                        .orElseThrow());
        renaming.setNewName(first.text());
        RefactoringStatus status = renaming.checkAllConditions(new NullProgressMonitor());
        return status.isOK()
                ? wide(renaming.createChange(new NullProgressMonitor()))
                : refused(status.getEntryWithHighestSeverity().getMessage());
    }

    private static TextChanges refused(String reason) {
        return new TextChanges(reason, List.of(), Optional.empty());
    }

    private static TextChanges wide(Change change) {
        change.initializeValidationData(new NullProgressMonitor());
        return new TextChanges("", List.of(), Optional.of(change));
    }
}
