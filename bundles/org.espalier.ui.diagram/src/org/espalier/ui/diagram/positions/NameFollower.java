package org.espalier.ui.diagram.positions;

import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.ltk.core.refactoring.participants.CheckConditionsContext;
import org.eclipse.ltk.core.refactoring.participants.RenameParticipant;
import org.eclipse.text.edits.ReplaceEdit;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.content.Subject;
import org.espalier.diagram.layout.Point;
import org.espalier.diagram.layout.Positions;
import org.espalier.ui.editor.models.ProjectModels;
import org.espalier.ui.editor.rename.SymbolRenamer;
import org.espalier.ui.workspace.Buffers;
import org.espalier.ui.workspace.ModelFiles;

/** Takes a renamed model's or node's new name to the files of positions, in the same step of undo. */
public final class NameFollower extends RenameParticipant {
    private SymbolRenamer renamer;

    /** Whether a diagram of a project other than the one that is shown has positions under a name. */
    public static boolean isDueBeyond(Subject shown, String name, IProject project) throws CoreException {
        return ModelFiles.in(project).stream()
                .flatMap(model -> positionsOf(model).byDiagram().entrySet().stream())
                .filter(diagram -> !diagram.getKey().equals(shown.name()))
                .anyMatch(diagram -> mentions(diagram, name));
    }

    @Override
    protected boolean initialize(Object element) {
        renamer = (SymbolRenamer) element;
        return true;
    }

    @Override
    public String getName() {
        return "Positions in diagrams";
    }

    @Override
    public RefactoringStatus checkConditions(IProgressMonitor monitor, CheckConditionsContext context) {
        return new RefactoringStatus();
    }

    @Override
    public Change createChange(IProgressMonitor monitor) throws CoreException {
        CompositeChange all = new CompositeChange(getName());
        all.markAsSynthetic();
        for (IProject project : renamer.projects()) {
            for (IFile model : ModelFiles.in(project)) {
                Positions before = positionsOf(model);
                if (before.byDiagram().entrySet().stream()
                        .anyMatch(diagram -> mentions(diagram, renamer.symbol().name()))) {
                    Positions after = follow(before, model);
                    if (!after.equals(before)) {
                        all.add(replacing(PositionsFile.beside(model).file(), after));
                    }
                }
            }
        }
        return all.getChildren().length == 0 ? null : all;
    }

    private Positions follow(Positions before, IFile model) throws CoreException {
        ProjectModels models = renamer.resultIn(model.getProject());
        NewName name = new NewName(renamer.symbol().name(), getArguments().getNewName());
        Positions after =
                models.ask(base -> name.in(before, base, models.byFile().get(model)));
        // The renaming is not saved in a text that has other changes, and may be dropped with them.
        return Buffers.of(model).filter(IFileBuffer::isDirty).isPresent() ? before.with(after) : after;
    }

    private static Change replacing(IFile file, Positions positions) throws CoreException {
        TextFileChange change = new TextFileChange(file.getName(), file);
        change.setEdit(new ReplaceEdit(0, change.getCurrentContent(null).length(), positions.text()));
        return change;
    }

    private static boolean mentions(Map.Entry<String, Map<ItemId, Point>> diagram, String name) {
        return Stream.concat(
                        Stream.of(diagram.getKey()),
                        diagram.getValue().keySet().stream().map(ItemId::path))
                .anyMatch(path -> NewName.stepsOf(path).contains(name));
    }

    /** A file that cannot be read is left alone. The diagram says what is wrong with it. */
    private static Positions positionsOf(IFile model) {
        try {
            return PositionsFile.beside(model).read();
        } catch (CoreException | Positions.UnreadableException e) {
            return Positions.NONE;
        }
    }
}
