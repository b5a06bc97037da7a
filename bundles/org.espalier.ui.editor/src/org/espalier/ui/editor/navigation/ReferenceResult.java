package org.espalier.ui.editor.navigation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.IEditorMatchAdapter;
import org.eclipse.search.ui.text.IFileMatchAdapter;
import org.eclipse.search.ui.text.Match;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.ResourceUtil;
import org.espalier.lang.structure.Wording;

/** The references that a search has found. The Search view marks them in editors, and keeps track of them through edits. */
public final class ReferenceResult extends AbstractTextSearchResult implements IEditorMatchAdapter, IFileMatchAdapter {
    private final ISearchQuery query;
    private final String name;

    ReferenceResult(ISearchQuery query, String name) {
        this.query = query;
        this.name = name;
    }

    /** In the order of the files' paths, and then of the text. */
    List<Hit> hits() {
        return Arrays.stream(getElements())
                .map(Hit.class::cast)
                .sorted(Comparator.comparing(
                                (Hit hit) -> hit.file().getFullPath().toString())
                        .thenComparingInt(Hit::line)
                        .thenComparingInt(hit -> hit.before().length()))
                .toList();
    }

    @Override
    public String getLabel() {
        return "'" + name + "' – " + Wording.count(getMatchCount(), "reference", "references") + " in the workspace";
    }

    @Override
    public String getTooltip() {
        return getLabel();
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return null;
    }

    @Override
    public ISearchQuery getQuery() {
        return query;
    }

    @Override
    public IEditorMatchAdapter getEditorMatchAdapter() {
        return this;
    }

    @Override
    public IFileMatchAdapter getFileMatchAdapter() {
        return this;
    }

    @Override
    public IFile getFile(Object element) {
        return element instanceof Hit hit ? hit.file() : null;
    }

    @Override
    public Match[] computeContainedMatches(AbstractTextSearchResult result, IFile file) {
        return Arrays.stream(getElements())
                .filter(hit -> getFile(hit).equals(file))
                .flatMap(hit -> Arrays.stream(getMatches(hit)))
                .toArray(Match[]::new);
    }

    @Override
    public Match[] computeContainedMatches(AbstractTextSearchResult result, IEditorPart editor) {
        return computeContainedMatches(result, ResourceUtil.getFile(editor.getEditorInput()));
    }

    @Override
    public boolean isShownInEditor(Match match, IEditorPart editor) {
        return getFile(match.getElement()).equals(ResourceUtil.getFile(editor.getEditorInput()));
    }
}
