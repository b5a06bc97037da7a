package org.espalier.ui.workspace;

import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;

/** Marks a project whose models are checked by the workspace's build. A project without it is checked all the same. */
public final class ModelNature implements IProjectNature {
    public static final String ID = "org.espalier.ui.nature";
    public static final String BUILDER_ID = "org.espalier.ui.builder";

    private IProject project;

    /** Gives an open project the nature and its builder, unless it has them. */
    public static void addTo(IProject project, IProgressMonitor monitor) throws CoreException {
        IProjectDescription description = project.getDescription();
        if (!description.hasNature(ID)) {
            // The first nature gives the project its icon.
            description.setNatureIds(Stream.concat(Stream.of(ID), Arrays.stream(description.getNatureIds()))
                    .toArray(String[]::new));
            project.setDescription(description, monitor);
        }
    }

    public static boolean isOn(IProject project) {
        try {
            return project.hasNature(ID);
        } catch (CoreException closed) {
            return false;
        }
    }

    @Override
    public void configure() throws CoreException {
        ICommand builder = project.getDescription().newCommand();
        builder.setBuilderName(BUILDER_ID);
        setBuilders(Stream.concat(otherBuilders(), Stream.of(builder)));
    }

    @Override
    public void deconfigure() throws CoreException {
        setBuilders(otherBuilders());
    }

    @Override
    public IProject getProject() {
        return project;
    }

    @Override
    public void setProject(IProject project) {
        this.project = project;
    }

    private Stream<ICommand> otherBuilders() throws CoreException {
        return Arrays.stream(project.getDescription().getBuildSpec())
                .filter(command -> !BUILDER_ID.equals(command.getBuilderName()));
    }

    private void setBuilders(Stream<ICommand> builders) throws CoreException {
        IProjectDescription description = project.getDescription();
        description.setBuildSpec(builders.toArray(ICommand[]::new));
        project.setDescription(description, null);
    }
}
