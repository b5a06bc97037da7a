package org.espalier.ui.team.commit;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.espalier.interchange.git.Author;
import org.espalier.interchange.git.FileState;
import org.espalier.interchange.git.WorkingTree;
import org.espalier.ui.team.GitPlace;

/**
 * What the commit dialog begins with.
 *
 * @param tree the state of the whole repository
 * @param chosen the changed files among the selected resources
 */
record CommitDraft(IProject project, WorkingTree tree, Set<String> chosen, Author author, String message) {

    static CommitDraft read(List<IResource> resources) throws IOException, GitAPIException {
        IProject project = resources.get(0).getProject();
        try (GitPlace place = GitPlace.require(project)) {
            WorkingTree tree = place.readTree("");
            Set<String> chosen = new HashSet<>();
            for (IResource resource : resources) {
                try (GitPlace other = GitPlace.require(resource)) {
                    if (!other.repository()
                            .getDirectory()
                            .equals(place.repository().getDirectory())) {
                        throw new IOException("The selection spans several repositories. Commit them one by one.");
                    }
                    chosen.addAll(tree.changesIn(other.path()).keySet());
                    chosen.add(other.path());
                }
            }
            chosen.retainAll(tree.changes().keySet());
            String message = Objects.requireNonNullElse(place.repository().readMergeCommitMsg(), "");
            return new CommitDraft(
                    project,
                    tree,
                    chosen,
                    Author.of(place.repository()),
                    message.replaceAll("(?m)^#.*\\R?", "").strip());
        }
    }

    /** A merge is committed as a whole. */
    boolean isRequired(String path) {
        return tree.merging() && (tree.staged().contains(path) || tree.stateOf(path) == FileState.CONFLICTING);
    }
}
