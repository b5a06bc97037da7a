package org.espalier.ui.team.history;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.ViewPart;
import org.espalier.interchange.git.Revision;
import org.espalier.ui.Actions;
import org.espalier.ui.team.GitPlace;
import org.espalier.ui.team.GitWork;

/**
 * The commits of the file that was last selected or edited. Opening one shows what it changed. The platform's History
 * view would not do: for a project that no provider has claimed, it turns to the local history at every selection.
 */
public final class HistoryView extends ViewPart {
    static final String ID = "org.espalier.ui.team.history";

    private final ISelectionListener follower = this::follow;
    private TableViewer table;
    private IFile file;
    private List<Revision> revisions = List.of();

    public static void refreshIn(IWorkbenchPage page) {
        if (page.findView(ID) instanceof HistoryView view && view.file != null) {
            view.show(view.file);
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        setContentDescription("Select a file.");
        table = RevisionTable.create(parent, SWT.MULTI);
        table.addOpenListener(
                event -> RevisionTable.selection(table).stream().limit(1).forEach(this::showChanges));
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(this::fill);
        table.getControl().setMenu(menu.createContextMenu(table.getControl()));
        getSite().getPage().addPostSelectionListener(follower);
    }

    void show(IFile next) {
        if (!next.equals(file)) {
            file = next;
            showRevisions(next, List.of(), next.getName());
        }
        GitWork<List<Revision>> read = () -> {
            try (GitPlace place = GitPlace.require(next)) {
                return place.history().revisions();
            }
        };
        GitWork.start(
                "Reading the Git history",
                read,
                found -> showRevisions(
                        next, found, next.getName() + (found.isEmpty() ? " has not been committed yet." : "")),
                reason -> showRevisions(next, List.of(), reason));
    }

    private void showRevisions(IFile of, List<Revision> found, String description) {
        if (!table.getControl().isDisposed() && of.equals(file)) {
            revisions = found;
            table.setInput(found);
            setContentDescription(description);
        }
    }

    private void follow(IWorkbenchPart part, ISelection selection) {
        IFile chosen = part instanceof IEditorPart editor
                ? ResourceUtil.getFile(editor.getEditorInput())
                : selection instanceof IStructuredSelection items
                        ? ResourceUtil.getFile(items.getFirstElement())
                        : null;
        if (chosen != null && !chosen.equals(file) && getSite().getPage().isPartVisible(this)) {
            show(chosen);
        }
    }

    private void fill(IMenuManager menu) {
        List<Revision> selected = RevisionTable.selection(table).stream()
                .sorted(Comparator.comparingInt(revisions::indexOf))
                .toList();
        if (selected.size() == 1) {
            menu.add(Actions.of("&Show Changes", () -> showChanges(selected.get(0))));
            menu.add(Actions.of("Compare with the &File", () -> compare(history -> selected.get(0), Optional.empty())));
        } else if (selected.size() == 2) {
            menu.add(Actions.of(
                    "Compare with &Each Other",
                    () -> compare(history -> selected.get(1), Optional.of(selected.get(0)))));
        }
        menu.add(Actions.of("&Refresh", () -> refreshIn(getSite().getPage())));
    }

    private void showChanges(Revision revision) {
        compare(history -> history.before(revision), Optional.of(revision));
    }

    private void compare(RevisionComparison.Finder earlier, Optional<Revision> later) {
        RevisionComparison.open(getSite().getPage(), file, earlier, later);
    }

    @Override
    public void setFocus() {
        table.getControl().setFocus();
    }

    @Override
    public void dispose() {
        getSite().getPage().removePostSelectionListener(follower);
        super.dispose();
    }
}
