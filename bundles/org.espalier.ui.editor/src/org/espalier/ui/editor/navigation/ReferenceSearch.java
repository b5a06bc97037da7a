package org.espalier.ui.editor.navigation;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.ISearchResult;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.search.ui.text.Match;
import org.espalier.lang.ide.names.References;
import org.espalier.lang.ide.names.Symbol;
import org.espalier.lang.ide.text.Place;
import org.espalier.lang.ide.text.Range;
import org.espalier.ui.editor.models.ProjectModels;
import org.espalier.ui.editor.models.WorkspaceSymbol;
import org.espalier.ui.workspace.ProjectSources;

/** Finds the uses of a symbol in all projects that can see it. */
public final class ReferenceSearch implements ISearchQuery {
    private final WorkspaceSymbol sought;
    private final ReferenceResult result;

    private ReferenceSearch(WorkspaceSymbol sought) {
        this.sought = sought;
        result = new ReferenceResult(this, sought.symbol().name());
    }

    /** Searches in the background, and lists the uses in the Search view. */
    public static void show(WorkspaceSymbol sought) {
        NewSearchUI.runQueryInBackground(new ReferenceSearch(sought));
    }

    @Override
    public IStatus run(IProgressMonitor monitor) {
        result.removeAll();
        List<IProject> projects = sought.projects();
        SubMonitor progress = SubMonitor.convert(monitor, projects.size());
        try {
            for (IProject project : projects) {
                progress.split(1);
                search(project);
            }
            return Status.OK_STATUS;
        } catch (CoreException e) {
            return e.getStatus();
        }
    }

    private void search(IProject project) throws CoreException {
        ProjectModels models = ProjectModels.of(project);
        Symbol symbol = sought.in(project);
        for (Place place : models.ask(base -> References.to(symbol, base))) {
            IFile file = ProjectSources.fileNamed(place.source(), project);
            // A referenced project has its own turn.
            if (file.getProject().equals(project) && !place.equals(symbol.place())) {
                Range range = place.range();
                result.addMatch(new Match(
                        Hit.of(file, models.byFile().get(file).text(), range), range.start(), range.length()));
            }
        }
    }

    @Override
    public String getLabel() {
        return "Finding references to '" + sought.symbol().name() + "'";
    }

    @Override
    public boolean canRerun() {
        return true;
    }

    @Override
    public boolean canRunInBackground() {
        return true;
    }

    @Override
    public ISearchResult getSearchResult() {
        return result;
    }
}
