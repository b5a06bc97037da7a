package org.espalier.ui.team.status;

import java.io.IOException;
import java.util.Collection;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.espalier.interchange.git.FileState;
import org.espalier.interchange.git.WorkingTree;
import org.espalier.ui.team.GitPlace;

/**
 * How a project stands to its repository's last commit.
 *
 * @param folder the project's path in the repository
 */
record ProjectStatus(String folder, WorkingTree tree) {

    static Optional<ProjectStatus> read(IProject project) throws IOException, GitAPIException {
        Optional<GitPlace> found = GitPlace.of(project);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        try (GitPlace place = found.get()) {
            return Optional.of(new ProjectStatus(place.path(), place.readTree(place.path())));
        }
    }

    /** A folder is modified if anything in it differs, and conflicting if anything in it is. */
    FileState stateOf(IResource resource) {
        String path = GitPlace.pathOf(folder, resource);
        if (resource instanceof IFile) {
            return tree.stateOf(path);
        }
        Collection<FileState> inside = tree.changesIn(path).values();
        if (inside.isEmpty()) {
            return resource.isDerived(IResource.CHECK_ANCESTORS) ? FileState.IGNORED : tree.stateOf(path);
        }
        return inside.contains(FileState.CONFLICTING) ? FileState.CONFLICTING : FileState.MODIFIED;
    }
}
