package org.espalier.ui.modelbase;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSourceAdapter;
import org.eclipse.swt.dnd.DragSourceEvent;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.ViewPart;
import org.espalier.ui.Actions;
import org.espalier.ui.Background;
import org.espalier.ui.Icons;
import org.espalier.ui.ModelingPerspective;
import org.espalier.ui.catalog.ModelEntry;
import org.espalier.ui.debug.launcher.Launcher;
import org.espalier.ui.editor.models.WorkspaceSymbol;
import org.espalier.ui.editor.navigation.Opening;
import org.espalier.ui.editor.navigation.ReferenceSearch;
import org.espalier.ui.modelbase.Catalog.Shelf;
import org.espalier.ui.workspace.ModelFiles;

/** Every model of the workspace and the library, to search, read about and use. */
public final class ModelBaseView extends ViewPart {
    public static final String ID = ModelingPerspective.MODEL_BASE_VIEW;

    private static final int QUIET_MILLIS = 300;

    private final Job reading = Job.createSystem("Reading the model base", (ICoreRunnable) monitor -> read());
    private final IResourceChangeListener watcher = event -> {
        if (ModelFiles.areConcernedBy(event.getDelta())) {
            reading.schedule(QUIET_MILLIS);
        }
    };
    private final Map<IAction, Predicate<ModelEntry>> actions = new LinkedHashMap<>();
    private List<Shelf> shelves = List.of();
    private Text search;
    private ShelfTree tree;
    private ModelDetails details;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().margins(2, 2).spacing(2, 2).applyTo(parent);
        search = new Text(parent, SWT.SEARCH | SWT.ICON_CANCEL);
        search.setMessage("Search names, ports and docs");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
        SashForm sash = new SashForm(parent, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        tree = new ShelfTree(sash);
        details = new ModelDetails(sash);
        sash.setWeights(5, 4);

        search.addModifyListener(event -> show(shelves));
        search.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN) {
                tree.viewer().getTree().setFocus();
            }
        });
        tree.viewer().addSelectionChangedListener(event -> followSelection());
        createActions();
        offerDragging();
        followSelection();
        ResourcesPlugin.getWorkspace().addResourceChangeListener(watcher, IResourceChangeEvent.POST_CHANGE);
        reading.schedule();
    }

    @Override
    public void setFocus() {
        search.setFocus();
    }

    @Override
    public void dispose() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(watcher);
        reading.cancel();
        super.dispose();
    }

    private void createActions() {
        IWorkbenchPage page = getSite().getPage();
        IAction open = addAction(
                "Open",
                null,
                model -> true,
                model -> Opening.show(page, model.file(), model.symbol().place()));
        IAction insert = addAction(
                "Insert into the Open Model",
                Icons.of(ModelBaseView.class, "insert"),
                ModelEntry::isInstantiable,
                model -> Inserter.insert(model, page));
        IAction uses = addAction(
                "Find Uses",
                Icons.of(ModelBaseView.class, "uses"),
                model -> true,
                model -> ReferenceSearch.show(new WorkspaceSymbol(model.symbol(), model.file())));
        addAction(
                "Run",
                DebugUITools.getImageDescriptor(IDebugUIConstants.IMG_ACT_RUN),
                model -> model.file().isPresent()
                        && model.isInstantiable()
                        && model.typeParameters().isEmpty(),
                model -> Launcher.run(model.file().orElseThrow(), model.qualifiedName()));

        MenuManager menu = new MenuManager();
        actions.keySet().forEach(menu::add);
        tree.viewer().getTree().setMenu(menu.createContextMenu(tree.viewer().getTree()));
        tree.viewer().addOpenListener(event -> open.run());
        List.of(insert, uses).forEach(getViewSite().getActionBars().getToolBarManager()::add);
    }

    /** A diagram takes a model that is dropped on it as a component. */
    private void offerDragging() {
        LocalSelectionTransfer transfer = LocalSelectionTransfer.getTransfer();
        tree.viewer().addDragSupport(DND.DROP_COPY, new Transfer[] {transfer}, new DragSourceAdapter() {
            @Override
            public void dragStart(DragSourceEvent event) {
                event.doit = tree.selected().isPresent();
                transfer.setSelection(tree.viewer().getSelection());
            }

            @Override
            public void dragFinished(DragSourceEvent event) {
                transfer.setSelection(null);
            }
        });
    }

    private IAction addAction(
            String text, ImageDescriptor icon, Predicate<ModelEntry> applies, Consumer<ModelEntry> effect) {
        IAction action = Actions.of(text, icon, () -> tree.selected().ifPresent(effect));
        actions.put(action, applies);
        return action;
    }

    private void read() {
        List<Shelf> current = Catalog.shelves();
        Background.post(search, () -> {
            if (!current.equals(shelves)) {
                show(current);
            }
        });
    }

    private void show(List<Shelf> current) {
        shelves = current;
        tree.show(shelves, search.getText());
        followSelection();
    }

    private void followSelection() {
        details.show(tree.selected());
        actions.forEach((action, applies) ->
                action.setEnabled(tree.selected().filter(applies).isPresent()));
    }
}
