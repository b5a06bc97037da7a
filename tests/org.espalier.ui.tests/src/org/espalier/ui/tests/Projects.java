package org.espalier.ui.tests;

import static org.espalier.ui.tests.Workbench.await;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IWorkspaceDescription;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.espalier.ui.workspace.ModelNature;

/** Creates projects that have the nature. */
final class Projects {
    private Projects() {}

    static IProject create(String name, String... referenced) throws CoreException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
        project.create(null);
        project.open(null);
        ModelNature.addTo(project, null);
        reference(project, referenced);
        return project;
    }

    static void reference(IProject project, String... names) throws CoreException {
        IProjectDescription description = project.getDescription();
        description.setReferencedProjects(Arrays.stream(names)
                .map(project.getWorkspace().getRoot()::getProject)
                .toArray(IProject[]::new));
        project.setDescription(description, null);
    }

    static void setAutoBuilding(boolean automatic) throws CoreException {
        IWorkspaceDescription description = ResourcesPlugin.getWorkspace().getDescription();
        description.setAutoBuilding(automatic);
        ResourcesPlugin.getWorkspace().setDescription(description);
    }

    /** Also waits for a check that is itself waiting for typing to pause, which the job manager counts as idle. */
    static void awaitChecks() throws Exception {
        await(
                "the checks to end",
                () -> Job.getJobManager().isIdle()
                        && Arrays.stream(Job.getJobManager().find(null))
                                .noneMatch(job -> "Checking models".equals(job.getName())));
    }

    static IFile file(IProject project, String name, String text) throws CoreException {
        IFile file = project.getFile(name);
        file.write(text.getBytes(StandardCharsets.UTF_8), true, false, false, null);
        return file;
    }
}
