package org.espalier.ui.editor.problems;

import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.espalier.lang.ide.checking.Finding;
import org.espalier.ui.editor.models.ProjectModels;
import org.espalier.ui.encoding.Doubt;
import org.espalier.ui.workspace.Buffers;

/** Brings the markers of a project's files up to date. Only the files that an edit can have affected take any time. */
record ProjectCheck(IProject project) implements Check {
    private static final long PATIENCE_MILLISECONDS = 20;

    /** The builder and the background job take turns, so that old findings never replace newer ones. */
    private static final Lock TURN = new ReentrantLock();

    @Override
    public boolean run(BooleanSupplier interrupted, IProgressMonitor monitor) throws CoreException {
        try {
            while (!TURN.tryLock(PATIENCE_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                if (interrupted.getAsBoolean()) {
                    return false;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
        try {
            return mark(interrupted, monitor);
        } catch (CoreException e) {
            // The project can be closed or deleted at any moment.
            if (project.isAccessible()) {
                throw e;
            }
            return true;
        } finally {
            TURN.unlock();
        }
    }

    private boolean mark(BooleanSupplier interrupted, IProgressMonitor monitor) throws CoreException {
        ProjectModels models = ProjectModels.of(project);
        List<IFile> files = models.byFile().keySet().stream()
                .filter(file -> file.getProject().equals(project))
                .sorted(Comparator.comparing(file -> Buffers.of(file).isEmpty()))
                .toList();
        SubMonitor progress = SubMonitor.convert(monitor, "Checking the models of " + project.getName(), files.size());
        ProblemMarkers markers = ProblemMarkers.of(project, files);
        for (IFile file : files) {
            List<Finding> findings = Doubt.about(file)
                    .map(doubt -> DoubtFinding.of(doubt, models.byFile().get(file)))
                    .orElseGet(() -> findingsOf(file, models));
            if (interrupted.getAsBoolean()) {
                return false;
            }
            markers.show(file, findings);
            progress.worked(1);
        }
        return true;
    }

    /** One file that defeats the checker must not keep the others from being checked. */
    private static List<Finding> findingsOf(IFile file, ProjectModels models) {
        try {
            return models.check(file);
        } catch (RuntimeException | StackOverflowError e) {
            ILog.get().error("Cannot check " + file.getFullPath(), e);
            return List.of(
                    Finding.ofWholeFile(file.getName(), "this file could not be checked; the error log has the cause"));
        }
    }
}
