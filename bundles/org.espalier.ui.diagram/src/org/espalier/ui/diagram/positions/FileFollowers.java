package org.espalier.ui.diagram.positions;

import java.util.List;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.participants.CheckConditionsContext;
import org.eclipse.ltk.core.refactoring.participants.MoveParticipant;
import org.eclipse.ltk.core.refactoring.participants.RenameParticipant;
import org.eclipse.ltk.core.refactoring.resource.MoveResourceChange;
import org.eclipse.ltk.core.refactoring.resource.RenameResourceChange;
import org.espalier.ui.workspace.ModelFiles;

/** Take the file of positions along with a model's, in the same step of undo. One that is in its way is never overwritten. */
public final class FileFollowers {
    private static final String NAME = "Positions in diagrams";

    private FileFollowers() {}

    /** Follows a new name. */
    public static final class OfRenaming extends RenameParticipant {
        private IFile positions;
        private IFile target;

        @Override
        protected boolean initialize(Object element) {
            IFile model = (IFile) element;
            positions = PositionsFile.beside(model).file();
            target = PositionsFile.fileIn(model.getParent(), getArguments().getNewName());
            return hasPositions(model)
                    && !target.equals(positions)
                    && ModelFiles.hasModelExtension(
                            IPath.forPosix(getArguments().getNewName()));
        }

        @Override
        public String getName() {
            return NAME;
        }

        @Override
        public RefactoringStatus checkConditions(IProgressMonitor monitor, CheckConditionsContext context) {
            return check(target);
        }

        @Override
        public Change createChange(IProgressMonitor monitor) {
            return target.exists() ? null : new RenameResourceChange(positions.getFullPath(), target.getName());
        }
    }

    /** Follows to another folder. */
    public static final class OfMove extends MoveParticipant {
        private IFile positions;
        private IFile target;

        @Override
        protected boolean initialize(Object element) {
            IFile model = (IFile) element;
            positions = PositionsFile.beside(model).file();
            if (!(getArguments().getDestination() instanceof IContainer folder)) {
                return false;
            }
            target = PositionsFile.fileIn(folder, model.getName());
            return hasPositions(model) && !List.of(getProcessor().getElements()).contains(positions);
        }

        @Override
        public String getName() {
            return NAME;
        }

        @Override
        public RefactoringStatus checkConditions(IProgressMonitor monitor, CheckConditionsContext context) {
            return check(target);
        }

        @Override
        public Change createChange(IProgressMonitor monitor) {
            return target.exists() ? null : new MoveResourceChange(positions, target.getParent());
        }
    }

    private static boolean hasPositions(IFile file) {
        return ModelFiles.hasModelExtension(file.getFullPath())
                && PositionsFile.beside(file).file().exists();
    }

    private static RefactoringStatus check(IFile target) {
        return target.exists()
                ? RefactoringStatus.createWarningStatus(
                        target.getName() + " exists there already, so the positions of the diagrams stay behind.")
                : new RefactoringStatus();
    }
}
