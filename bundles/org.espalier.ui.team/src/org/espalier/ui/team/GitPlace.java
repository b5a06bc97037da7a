package org.espalier.ui.team;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.team.core.Team;
import org.espalier.interchange.git.FileHistory;
import org.espalier.interchange.git.Repositories;
import org.espalier.interchange.git.WorkingTree;

/**
 * A resource's repository, opened, and its path there. Everything here reads the disk, so it is not for the UI thread.
 * No project is ever connected to a repository, which leaves that to EGit or another provider.
 */
public record GitPlace(Repository repository, String path) implements AutoCloseable {

    /** Nothing for a resource that is in no repository, or only linked into its project. */
    public static Optional<GitPlace> of(IResource resource) throws IOException {
        Optional<Path> folder = folderOf(resource.getProject());
        if (folder.isEmpty() || resource.isLinked(IResource.CHECK_ANCESTORS)) {
            return Optional.empty();
        }
        Optional<Repository> repository = Repositories.around(folder.get());
        if (repository.isEmpty()) {
            return Optional.empty();
        }
        String project = Repositories.pathOf(repository.get(), folder.get());
        return Optional.of(new GitPlace(repository.get(), pathOf(project, resource)));
    }

    public static GitPlace require(IResource resource) throws IOException {
        return of(resource)
                .orElseThrow(() -> new IOException(resource.getName() + " is not in a Git repository. "
                        + "Team > Set Up Git for Models makes one for a project."));
    }

    /** Git's path of a resource, given that of its project. */
    public static String pathOf(String project, IResource resource) {
        return IPath.forPosix(project).append(resource.getProjectRelativePath()).toString();
    }

    /** Where an open project lies on this machine's disk. */
    public static Optional<Path> folderOf(IProject project) throws IOException {
        IPath location = project == null || !project.isAccessible() ? null : project.getLocation();
        return location != null && Files.isDirectory(location.toPath())
                ? Optional.of(location.toPath().toRealPath())
                : Optional.empty();
    }

    /** The state of a folder, in which new files count as ignored if the workspace takes them for derived. */
    public WorkingTree readTree(String folder) throws IOException, GitAPIException {
        Path top = repository.getWorkTree().toPath().toRealPath();
        Map<IProject, Path> projects = new HashMap<>();
        for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
            folderOf(project).ifPresent(location -> projects.put(project, location));
        }
        return WorkingTree.read(repository, folder)
                .ignoring(file -> projects.entrySet().stream()
                        .filter(project -> top.resolve(file).startsWith(project.getValue()))
                        .map(project -> project.getKey()
                                .getFile(IPath.fromPath(project.getValue().relativize(top.resolve(file)))))
                        .anyMatch(GitPlace::isDerived));
    }

    private static boolean isDerived(IResource resource) {
        return resource.isDerived(IResource.CHECK_ANCESTORS) || Team.isIgnoredHint(resource);
    }

    public FileHistory history() {
        return new FileHistory(repository, path);
    }

    @Override
    public void close() {
        repository.close();
    }
}
