package org.espalier.ui.team.history;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.compare.CompareConfiguration;
import org.eclipse.compare.CompareUI;
import org.eclipse.compare.ITypedElement;
import org.eclipse.compare.structuremergeviewer.DiffNode;
import org.eclipse.compare.structuremergeviewer.Differencer;
import org.eclipse.compare.structuremergeviewer.ICompareInput;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.team.ui.synchronize.SaveableCompareEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.espalier.interchange.git.FileHistory;
import org.espalier.interchange.git.Revision;
import org.espalier.ui.team.GitPlace;
import org.espalier.ui.team.GitWork;

/** Compares a commit of a file with a later one, or with the file itself, which can then be edited and saved. */
final class RevisionComparison extends SaveableCompareEditorInput {
    static final String TITLE = "Compare with Git";

    private final Pair pair;

    /** Finds a revision in the background. */
    @FunctionalInterface
    interface Finder {
        Revision in(FileHistory history) throws IOException;
    }

    private static final class Pair extends DiffNode {
        Pair(ITypedElement later, ITypedElement earlier) {
            super(null, Differencer.CHANGE, null, later, earlier);
        }

        void announceChange() {
            fireChange();
        }
    }

    private RevisionComparison(IWorkbenchPage page, ITypedElement later, RevisionElement earlier) {
        super(new CompareConfiguration(), page);
        pair = new Pair(later, earlier);
        CompareConfiguration configuration = getCompareConfiguration();
        configuration.setLeftLabel(later instanceof RevisionElement revision ? revision.label() : later.getName());
        configuration.setLeftEditable(!(later instanceof RevisionElement));
        configuration.setRightLabel(earlier.label());
        configuration.setRightEditable(false);
    }

    /** The revision that an expression such as a branch's name stands for. */
    static Finder named(String expression) {
        return history -> history.at(expression)
                .orElseThrow(() -> new IOException(
                        expression.equals(Constants.HEAD)
                                ? "Nothing has been committed yet."
                                : "The repository has no branch, tag or commit '" + expression + "'."));
    }

    /** Without a later revision, the file itself is the later side. */
    static void open(IWorkbenchPage page, IFile file, Finder earlier, Optional<Revision> later) {
        GitWork<Supplier<RevisionComparison>> read = () -> {
            try (GitPlace place = GitPlace.require(file)) {
                RevisionElement right = RevisionElement.read(file, earlier.in(place.history()), place.repository());
                ITypedElement left = later.isPresent()
                        ? RevisionElement.read(file, later.get(), place.repository())
                        : createFileElement(file);
                return () -> new RevisionComparison(page, left, right);
            }
        };
        GitWork.start(TITLE, read, comparison -> CompareUI.openCompareEditorOnPage(comparison.get(), page));
    }

    @Override
    protected ICompareInput prepareCompareInput(IProgressMonitor monitor) {
        return pair;
    }

    @Override
    protected void fireInputChange() {
        pair.announceChange();
    }
}
