package org.espalier.ui.wizards;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IWorkbenchPage;
import org.espalier.ui.workspace.ModelFiles;

/** Where a wizard proposes to put a new model file. */
final class Places {
    private Places() {}

    /**
     * The folder or the model file that is selected or being edited. Any other file, such as a study's results, only says
     * which project is meant.
     */
    static Optional<IResource> of(IStructuredSelection selection, IWorkbenchPage page) {
        return Optional.ofNullable(Adapters.adapt(selection.getFirstElement(), IResource.class))
                .or(() -> Optional.ofNullable(page.getActiveEditor())
                        .map(open -> Adapters.adapt(open.getEditorInput(), IResource.class)))
                .map(place -> place instanceof IFile file && !ModelFiles.isModel(file) ? file.getProject() : place)
                .or(() -> Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
                        .filter(IProject::isOpen)
                        .findFirst());
    }
}
