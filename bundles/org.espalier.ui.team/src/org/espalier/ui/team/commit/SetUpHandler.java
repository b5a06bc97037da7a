package org.espalier.ui.team.commit;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.ui.IWorkbenchPage;
import org.espalier.interchange.git.Repositories;
import org.espalier.interchange.git.RepositorySetup;
import org.espalier.ui.team.GitPlace;
import org.espalier.ui.team.GitWork;
import org.espalier.ui.team.ResourceHandler;
import org.espalier.ui.team.status.StatusDecorator;

/** Does what {@code espalier setup-git} does, and first makes a repository of a project that is in none. */
public final class SetUpHandler extends ResourceHandler {
    private static final String TITLE = "Set Up Git for Models";

    @Override
    protected void execute(List<IResource> resources, IWorkbenchPage page) {
        IProject project = resources.get(0).getProject();
        GitWork.start(TITLE, () -> isInRepository(project), found -> {
            String question = project.getName() + " is not in a Git repository. Create one in the project's folder?";
            if (found || MessageDialog.openConfirm(GitWork.shell(), TITLE, question)) {
                GitWork.start(TITLE, () -> setUp(project), SetUpHandler::report);
            }
        });
    }

    private static boolean isInRepository(IProject project) throws IOException {
        Optional<GitPlace> place = GitPlace.of(project);
        place.ifPresent(GitPlace::close);
        return place.isPresent();
    }

    private static List<String> setUp(IProject project) throws IOException, GitAPIException, CoreException {
        if (!isInRepository(project)) {
            Repositories.create(GitPlace.folderOf(project)
                            .orElseThrow(() -> new IOException(project.getName() + " is closed, or has no folder.")))
                    .close();
        }
        try (GitPlace place = GitPlace.require(project)) {
            List<String> derived = new ArrayList<>();
            project.accept(resource -> {
                if (resource.isDerived()) {
                    derived.add(GitPlace.pathOf(place.path(), resource) + (resource instanceof IFile ? "" : "/"));
                }
                return !resource.isDerived();
            });
            List<String> changed = RepositorySetup.apply(place.repository(), RepositorySetup.ownCommand(), derived);
            project.refreshLocal(IResource.DEPTH_ONE, null);
            return changed;
        }
    }

    private static void report(List<String> changed) {
        StatusDecorator.refresh();
        MessageDialog.openInformation(
                GitWork.shell(),
                TITLE,
                changed.isEmpty()
                        ? "The repository was already set up."
                        : "Git now merges models by their structure, and ignores derived files.\n\nWrote "
                                + String.join(", ", changed)
                                + ".\n\nGit does not share its configuration, so do this once in every clone.");
    }
}
