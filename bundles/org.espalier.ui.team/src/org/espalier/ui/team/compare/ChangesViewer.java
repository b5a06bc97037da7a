package org.espalier.ui.team.compare;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.compare.CompareConfiguration;
import org.eclipse.compare.CompareUI;
import org.eclipse.compare.CompareViewerPane;
import org.eclipse.compare.CompareViewerSwitchingPane;
import org.eclipse.compare.IViewerCreator;
import org.eclipse.compare.structuremergeviewer.ICompareInput;
import org.eclipse.compare.structuremergeviewer.ICompareInputChangeListener;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.jface.util.PropertyChangeEvent;
import org.eclipse.jface.viewers.AbstractTreeViewer;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.espalier.ui.Background;
import org.espalier.ui.Icons;

/**
 * The structural diff above the text diff. It follows the documents that the text diff shows, as they are edited.
 *
 * <p>It keeps its selection to itself. Otherwise Compare would narrow the text diff to the selected node, while this
 * only scrolls it, and the whole file stays there to be edited and saved.
 */
public final class ChangesViewer extends Viewer implements IDocumentListener {
    private static final int TYPING_PAUSE_MILLIS = 200;

    private final CompareConfiguration configuration;
    private final Composite pane;
    private final TreeViewer tree;
    private final Set<IDocument> watched = new HashSet<>();
    private final Runnable refresher = this::refresh;
    private final IPropertyChangeListener configurationListener = this::configurationChanged;
    private final ICompareInputChangeListener inputListener = source -> refreshSoon(0);

    private ICompareInput input;
    private boolean reversed;
    private List<Comparison> latest;

    /** Makes the viewer for Compare's extension point. */
    public static final class Creator implements IViewerCreator {
        @Override
        public Viewer createViewer(Composite parent, CompareConfiguration configuration) {
            return new ChangesViewer(parent, configuration);
        }
    }

    private ChangesViewer(Composite pane, CompareConfiguration configuration) {
        this.pane = pane;
        this.configuration = configuration;
        tree = new TreeViewer(pane, SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL);
        tree.setUseHashlookup(true);
        tree.setAutoExpandLevel(AbstractTreeViewer.ALL_LEVELS);
        tree.setContentProvider(new Row.Content());
        tree.setLabelProvider(new RowLabels());
        tree.addSelectionChangedListener(event -> {
            if (event.getStructuredSelection().getFirstElement() instanceof Row row) {
                ModelTextsViewer.reveal(configuration, row.places());
            }
        });
        getControl().setData(CompareUI.COMPARE_VIEWER_TITLE, "Model Changes");
        getControl().addDisposeListener(event -> {
            configuration.removePropertyChangeListener(configurationListener);
            setInput(null);
        });
        configuration.addPropertyChangeListener(configurationListener);
        addReverseAction();
    }

    private void addReverseAction() {
        ToolBarManager toolBar = CompareViewerPane.getToolBarManager(pane);
        if (toolBar != null) {
            Action reverse = new Action("Take the Other File for the Earlier One", IAction.AS_CHECK_BOX) {
                @Override
                public void run() {
                    reversed = isChecked();
                    refresh();
                }
            };
            reverse.setImageDescriptor(Icons.of(ChangesViewer.class, "reverse"));
            toolBar.removeAll();
            toolBar.add(reverse);
            toolBar.update(true);
        }
    }

    @Override
    public void setInput(Object next) {
        if (input != null) {
            input.removeCompareInputChangeListener(inputListener);
        }
        input = next instanceof ICompareInput comparison ? comparison : null;
        latest = null;
        watch(List.of());
        if (input != null) {
            input.addCompareInputChangeListener(inputListener);
            // The text diff opens its documents after this.
            refreshSoon(0);
        }
    }

    @Override
    public void refresh() {
        if (input == null || getControl().isDisposed()) {
            return;
        }
        List<Comparison> comparisons = Comparison.of(input, configuration, reversed);
        watch(comparisons.stream().flatMap(Comparison::documents).toList());
        latest = comparisons;
        Background.ask("Comparing models", () -> Row.of(comparisons), rows -> show(comparisons, rows));
    }

    private void show(List<Comparison> comparisons, List<Row> rows) {
        if (comparisons == latest) {
            tree.setInput(rows);
            if (pane instanceof CompareViewerSwitchingPane titled) {
                titled.setTitleArgument(
                        comparisons.size() == 1 ? comparisons.get(0).direction() : null);
            }
        }
    }

    private void refreshSoon(int millis) {
        Display display = pane.getDisplay();
        display.asyncExec(() -> display.timerExec(millis, refresher));
    }

    private void watch(List<IDocument> documents) {
        watched.forEach(document -> document.removeDocumentListener(this));
        watched.clear();
        watched.addAll(documents);
        watched.forEach(document -> document.addDocumentListener(this));
    }

    /** Swapping the sides makes new documents. */
    private void configurationChanged(PropertyChangeEvent event) {
        if (event.getProperty().equals(CompareConfiguration.MIRRORED)) {
            refreshSoon(0);
        }
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {}

    @Override
    public void documentChanged(DocumentEvent event) {
        refreshSoon(TYPING_PAUSE_MILLIS);
    }

    @Override
    public Control getControl() {
        return tree.getControl();
    }

    @Override
    public Object getInput() {
        return input;
    }

    @Override
    public ISelection getSelection() {
        return StructuredSelection.EMPTY;
    }

    @Override
    public void setSelection(ISelection selection, boolean reveal) {}
}
