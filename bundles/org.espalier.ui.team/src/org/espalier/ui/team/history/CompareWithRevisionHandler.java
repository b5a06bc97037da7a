package org.espalier.ui.team.history;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.ui.IWorkbenchPage;
import org.espalier.ui.team.GitPlace;
import org.espalier.ui.team.GitWork;
import org.espalier.ui.team.ResourceHandler;

/** Compares a file with a branch, a tag or a commit that the user chooses. */
public final class CompareWithRevisionHandler extends ResourceHandler {

    @Override
    protected void execute(List<IResource> resources, IWorkbenchPage page) {
        if (resources.get(0) instanceof IFile file) {
            GitWork.start(
                    RevisionComparison.TITLE,
                    () -> readChoices(file),
                    choices -> new RevisionDialog(GitWork.shell(), choices)
                            .ask()
                            .ifPresent(name -> RevisionComparison.open(
                                    page, file, RevisionComparison.named(name), Optional.empty())));
        }
    }

    private static RevisionDialog.Choices readChoices(IFile file) throws IOException {
        try (GitPlace place = GitPlace.require(file)) {
            return new RevisionDialog.Choices(
                    place.history().branchesAndTags(), place.history().revisions());
        }
    }
}
