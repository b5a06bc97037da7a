package org.espalier.ui.diagram.session;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.participants.RenameRefactoring;
import org.espalier.diagram.content.Subject;
import org.espalier.diagram.editing.Outcome;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.names.Symbol;
import org.espalier.lang.ide.text.Edit;
import org.espalier.ui.diagram.positions.NameFollower;
import org.espalier.ui.editor.editing.Edits;
import org.espalier.ui.editor.editing.FileChanges;
import org.espalier.ui.editor.models.EditedText;
import org.espalier.ui.editor.rename.SymbolRenamer;
import org.espalier.ui.encoding.Doubt;
import org.espalier.ui.workspace.ProjectReferences;

/**
 * The outcome of an operation, ready to be made as one step of undo.
 *
 * @param own the edits, if all are in the editor's own text
 * @param wider the change, if other files are concerned
 */
record TextChanges(String refusal, List<Edit> own, Optional<Change> wider) {
    static final TextChanges FAILED = refused("That failed. The Error Log has the details.");

    /**
     * Not for the UI thread.
     *
     * @param renamedIn the diagram in which the work gives a new name, if it does
     */
    static TextChanges prepare(
            EditedText text, BiFunction<ModelBase, SourceText, Outcome> work, Optional<Subject> renamedIn)
            throws CoreException {
        Outcome outcome = text.ask(work);
        if (outcome instanceof Outcome.Refused refusal) {
            return refused(refusal.reason());
        }
        Map<SourceText, List<Edit>> edits = ((Outcome.Edited) outcome).edits();
        Map<IFile, List<Edit>> byFile = new LinkedHashMap<>();
        edits.forEach((source, own) -> text.fileNamed(source.name()).ifPresent(file -> byFile.put(file, own)));
        Optional<String> objection = Doubt.objectionTo(byFile.keySet().stream()
                .filter(file -> !text.file().equals(Optional.of(file)))
                .toList());
        if (objection.isPresent()) {
            return refused(objection.get());
        }
        if (renamedIn.isPresent() && reachesFurther(byFile.keySet(), oldNameIn(edits), renamedIn.get())) {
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

    /** Whether a new name concerns the projects that use these files, or the positions in other diagrams. */
    private static boolean reachesFurther(Set<IFile> edited, String oldName, Subject shown) throws CoreException {
        for (IProject project :
                edited.stream().map(IFile::getProject).distinct().toList()) {
            if (ProjectReferences.seeing(project).size() > 1 || NameFollower.isDueBeyond(shown, oldName, project)) {
                return true;
            }
        }
        return false;
    }

    private static String oldNameIn(Map<SourceText, List<Edit>> edits) {
        return edits.entrySet().stream()
                .flatMap(own -> own.getValue().stream()
                        .map(edit -> edit.range().in(own.getKey().text())))
                .findFirst()
                .orElse("");
    }

    /** The editor's own renaming takes over. */
    private static TextChanges renameEverywhere(EditedText text, Map<SourceText, List<Edit>> edits)
            throws CoreException {
        SourceText source = edits.keySet().iterator().next();
        Edit first = edits.get(source).get(0);
        SymbolRenamer renamer = new SymbolRenamer(
                text,
                text.ask((base, own) -> Symbol.at(base, source, first.range().start()))
                        .orElseThrow());
        renamer.setNewName(first.text());
        RenameRefactoring renaming = new RenameRefactoring(renamer);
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
