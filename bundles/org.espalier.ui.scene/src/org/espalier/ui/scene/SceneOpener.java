package org.espalier.ui.scene;

import java.io.IOException;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IEditorLauncher;
import org.eclipse.ui.IWorkbenchPage;
import org.espalier.scene.Film;
import org.espalier.scene.FilmReader;
import org.espalier.ui.Pages;
import org.espalier.ui.debugger.model.Answers;

/** Shows a recorded scene in the Scene view. The platform takes it for the editor of {@code .scene} files. */
public final class SceneOpener implements IEditorLauncher {
    @Override
    public void open(IPath file) {
        ICoreRunnable reading = monitor -> read(file);
        Job.create("Reading " + file.lastSegment(), reading).schedule();
    }

    private static void read(IPath file) {
        Optional<IProject> project = Optional.ofNullable(
                        ResourcesPlugin.getWorkspace().getRoot().getFileForLocation(file))
                .map(IFile::getProject);
        try {
            Film film = FilmReader.read(file.toPath());
            SceneView.open(
                    new Showing(file.removeFileExtension().lastSegment(), project, film, () -> false),
                    IWorkbenchPage.VIEW_ACTIVATE);
        } catch (IOException e) {
            Pages.post(page -> Answers.complaint("Cannot Open the Scene")
                    .accept("Cannot read " + file.lastSegment() + ": " + e.getMessage() + "."));
        }
    }
}
