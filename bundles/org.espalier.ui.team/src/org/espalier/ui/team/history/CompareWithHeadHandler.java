package org.espalier.ui.team.history;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.ui.IWorkbenchPage;
import org.espalier.ui.team.ResourceHandler;

/** Compares a file with its last commit. */
public final class CompareWithHeadHandler extends ResourceHandler {

    @Override
    protected void execute(List<IResource> resources, IWorkbenchPage page) {
        if (resources.get(0) instanceof IFile file) {
            RevisionComparison.open(page, file, RevisionComparison.named(Constants.HEAD), Optional.empty());
        }
    }
}
