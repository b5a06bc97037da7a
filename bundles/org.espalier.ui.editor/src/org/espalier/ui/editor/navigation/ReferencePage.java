package org.espalier.ui.editor.navigation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.search.ui.ISearchResult;
import org.eclipse.search.ui.text.AbstractTextSearchViewPage;
import org.eclipse.search.ui.text.Match;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.model.WorkbenchLabelProvider;

/** Lists references in the Search view, by file. */
public final class ReferencePage extends AbstractTextSearchViewPage {
    private static final int MOST_SHOWN_AT_ONCE = 200;
    private static final StyledString.Styler MATCH =
            StyledString.createColorRegistryStyler(null, "org.eclipse.search.ui.match.highlight");

    public ReferencePage() {
        super(FLAG_LAYOUT_TREE);
    }

    @Override
    protected void configureTreeViewer(TreeViewer viewer) {
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(new ByFile());
        viewer.setLabelProvider(new DelegatingStyledCellLabelProvider(new Labels()));
    }

    @Override
    protected void configureTableViewer(TableViewer viewer) {
        throw new UnsupportedOperationException("references are shown as a tree");
    }

    @Override
    protected void elementsChanged(Object[] elements) {
        clear();
        if (getInput() != null && getInput().getMatchCount() <= MOST_SHOWN_AT_ONCE) {
            ((TreeViewer) getViewer()).expandAll();
        }
    }

    @Override
    protected void clear() {
        getViewer().refresh();
    }

    @Override
    public void setInput(ISearchResult result, Object viewState) {
        super.setInput(result, viewState);
        elementsChanged(null);
    }

    @Override
    protected void showMatch(Match match, int offset, int length, boolean activate) throws PartInitException {
        openAndSelect(getSite().getPage(), ((Hit) match.getElement()).file(), offset, length, activate);
    }

    private static final class ByFile implements ITreeContentProvider {
        private Map<IFile, List<Hit>> hits = Map.of();

        @Override
        public Object[] getElements(Object result) {
            hits = ((ReferenceResult) result)
                    .hits().stream().collect(Collectors.groupingBy(Hit::file, LinkedHashMap::new, Collectors.toList()));
            return hits.keySet().toArray();
        }

        @Override
        public Object[] getChildren(Object parent) {
            return parent instanceof IFile file
                    ? hits.getOrDefault(file, List.of()).toArray()
                    : new Object[0];
        }

        @Override
        public Object getParent(Object element) {
            return element instanceof Hit hit ? hit.file() : null;
        }

        @Override
        public boolean hasChildren(Object element) {
            return element instanceof IFile;
        }
    }

    private static final class Labels extends WorkbenchLabelProvider {
        @Override
        public StyledString getStyledText(Object element) {
            if (element instanceof Hit hit) {
                return new StyledString(hit.line() + ": ", StyledString.QUALIFIER_STYLER)
                        .append(hit.before())
                        .append(hit.name(), MATCH)
                        .append(hit.after());
            }
            IFile file = (IFile) element;
            return new StyledString(file.getName())
                    .append(" – " + file.getParent().getFullPath().makeRelative(), StyledString.QUALIFIER_STYLER);
        }
    }
}
