package org.espalier.ui.results.study;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.espalier.ui.Actions;
import org.espalier.ui.Background;
import org.espalier.ui.Failures;
import org.espalier.ui.Icons;
import org.espalier.ui.debug.launcher.Launcher;
import org.espalier.ui.results.Export;
import org.espalier.ui.results.ExportAction;

/** The results of a study, as tables and a plot. Its input is the study's manifest, and it follows the folder. */
public final class StudyEditor extends EditorPart {
    public static final String ID = "org.espalier.ui.results.study";

    private final Job reading = Job.createSystem("Reading a study", (ICoreRunnable) monitor -> read());
    private final IResourceChangeListener watcher = event -> {
        if (event.getDelta().findMember(manifest().getParent().getFullPath()) != null
                || !manifest().exists()) {
            reading.schedule();
        }
    };
    private final IAction replay = Actions.of(
            "Run This Row Again",
            DebugUITools.getImageDescriptor(IDebugUIConstants.IMG_ACT_RUN),
            () -> withReplay(configuration -> DebugUITools.launch(configuration, ILaunchManager.RUN_MODE)));
    private final IAction debug = Actions.of(
            "Debug This Row",
            DebugUITools.getImageDescriptor(IDebugUIConstants.IMG_ACT_DEBUG),
            () -> withReplay(configuration -> DebugUITools.launch(configuration, ILaunchManager.DEBUG_MODE)));
    private final IAction configure = Actions.of(
            "Open This Row's Launch Configuration…",
            Icons.of(Launcher.class, "replay"),
            () -> withReplay(Launcher::edit));
    private final IAction resume = Actions.of("Resume the Study", Icons.of(StudyEditor.class, "resume"), this::resume);

    private final IAction onlyBest =
            Actions.of("Show Only the Best Designs", Icons.of(StudyEditor.class, "best"), () -> {
                this.plot.canvas().zoomOut();
                this.study.ifPresent(this::show);
            });

    private Optional<Study> study = Optional.empty();
    private Label summary;
    private CTabFolder tabs;
    private SheetTable designs;
    private SheetTable runs;
    private PlotPane plot;

    /** The table that is shown, in its order. */
    public Export csv() {
        return Export.csv(new SheetRows(table().sheet(), table() == designs));
    }

    public Export image() {
        return Export.png(plot.canvas().image());
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        if (!(input instanceof IFileEditorInput)) {
            throw new PartInitException("Copy the study's folder into the project of its models, and open it there.");
        }
        setSite(site);
        setInput(input);
        setPartName(manifest().getParent().getName());
    }

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(parent);
        summary = new Label(parent, SWT.NONE);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .indent(6, 0)
                .applyTo(summary);
        onlyBest.setChecked(false);
        ToolBarManager tools = new ToolBarManager(SWT.FLAT);
        Supplier<ExportAction.Subject> subject =
                () -> new ExportAction.Subject(manifest().getProject(), getPartName());
        List.of(
                        onlyBest,
                        replay,
                        debug,
                        configure,
                        resume,
                        ExportAction.csv(subject, this::csv),
                        ExportAction.image(subject, this::image))
                .forEach(tools::add);
        tools.createControl(parent);

        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(sash);
        tabs = new CTabFolder(sash, SWT.BOTTOM);
        designs = addTable("Designs");
        runs = addTable("Runs");
        tabs.setSelection(0);
        tabs.addListener(SWT.Selection, event -> turnTable());
        plot = new PlotPane(sash, picked -> {
            table().select(row -> row.run() == picked.run());
            followSelection();
        });
        followSelection();
        ResourcesPlugin.getWorkspace().addResourceChangeListener(watcher, IResourceChangeEvent.POST_CHANGE);
        reading.schedule();
    }

    @Override
    public void setFocus() {
        table().control().setFocus();
    }

    @Override
    public void dispose() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(watcher);
        reading.cancel();
        super.dispose();
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {}

    @Override
    public void doSaveAs() {}

    private IFile manifest() {
        return ((IFileEditorInput) getEditorInput()).getFile();
    }

    private SheetTable table() {
        return tabs.getSelectionIndex() == 0 ? designs : runs;
    }

    private SheetTable addTable(String title) {
        SheetTable table = new SheetTable(tabs);
        CTabItem tab = new CTabItem(tabs, SWT.NONE);
        tab.setText(title);
        tab.setControl(table.control());
        table.control().addListener(SWT.Selection, event -> followSelection());
        table.control().addListener(SWT.DefaultSelection, event -> replay.run());
        MenuManager menu = new MenuManager();
        List.of(replay, debug, configure).forEach(menu::add);
        table.control().setMenu(menu.createContextMenu(table.control()));
        return table;
    }

    private void read() {
        if (!manifest().exists()) {
            Background.post(summary, () -> getSite().getPage().closeEditor(this, false));
            return;
        }
        try {
            Study current = Study.read(manifest().getParent());
            Background.post(summary, () -> show(current));
        } catch (IOException e) {
            Background.post(summary, () -> say("Cannot read the study: " + e.getMessage()));
        }
    }

    private void say(String text) {
        summary.setText(LegacyActionTools.escapeMnemonics(text));
    }

    private void show(Study current) {
        study = Optional.of(current);
        say(current.summary());
        designs.show(current.designs().filtered(this::isListed));
        runs.show(current.runs().filtered(this::isListed));
        showPlot();
    }

    private boolean isListed(Sheet.Row row) {
        return row.best() || !onlyBest.isChecked();
    }

    /** The other table turns to the design that was selected. */
    private void turnTable() {
        (table() == designs ? runs : designs)
                .selected()
                .ifPresent(old -> table().select(row -> row.design() == old.design()));
        showPlot();
        plot.canvas().zoomOut();
    }

    private void showPlot() {
        study.ifPresent(shown -> plot.show(
                (table() == designs ? shown.designs() : shown.runs()).filtered(this::isListed), table() == designs));
        followSelection();
    }

    private void followSelection() {
        plot.canvas().mark(table().selected());
        List.of(replay, debug, configure)
                .forEach(action -> action.setEnabled(table().selected().isPresent()));
        onlyBest.setEnabled(
                study.filter(shown -> !shown.manifest().objectives().isEmpty()).isPresent());
        resume.setEnabled(study.filter(shown -> !shown.finished()).isPresent());
    }

    private void withReplay(Consumer<ILaunchConfiguration> use) {
        Optional<Sheet.Row> row = table().selected();
        try {
            if (row.isPresent()) {
                use.accept(study.orElseThrow().replayOf(row.get().run()));
            }
        } catch (CoreException e) {
            Failures.show(e);
        }
    }

    private void resume() {
        try {
            Launcher.launchOnce(study.orElseThrow().resumption(), getPartName());
        } catch (CoreException e) {
            Failures.show(e);
        }
    }
}
