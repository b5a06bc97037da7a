package org.espalier.ui.wizards;

import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.espalier.ui.workspace.ModelNature;

/** Creates projects and their files. */
public final class Projects {
    private Projects() {}

    /** Why a new project cannot have this name, if it cannot. */
    static Optional<String> objectionTo(String name) {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        IStatus validity = workspace.validateName(name, IResource.PROJECT);
        if (!validity.isOK()) {
            return Optional.of(validity.getMessage());
        }
        // A project deleted from the workspace may have left its folder, whose files must not be overwritten.
        return workspace.getRoot().getProject(name).exists()
                        || workspace
                                .getRoot()
                                .getLocation()
                                .append(name)
                                .toFile()
                                .exists()
                ? Optional.of("The workspace already has a project or folder named " + name + ".")
                : Optional.empty();
    }

    /** The wanted name, which must be a valid one, with a number if that is taken. */
    public static String freeName(String wanted) {
        String name = wanted;
        for (int copy = 2; objectionTo(name).isPresent(); copy++) {
            name = wanted + "-" + copy;
        }
        return name;
    }

    static void create(IProjectDescription description) throws CoreException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(description.getName());
        project.create(description, null);
        project.open(null);
        ModelNature.addTo(project, null);
    }

    static void createFile(IFile file, byte[] content) throws CoreException {
        createFolders(file.getParent());
        file.create(content, false, false, null);
    }

    private static void createFolders(IContainer container) throws CoreException {
        if (container instanceof IFolder folder && !folder.exists()) {
            createFolders(folder.getParent());
            folder.create(false, true, null);
        }
    }
}
