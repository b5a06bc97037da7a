package org.espalier.ui.results;

import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.espalier.ui.Actions;
import org.espalier.ui.Background;
import org.espalier.ui.Icons;
import org.espalier.ui.Pages;
import org.espalier.ui.debug.running.Ending;
import org.espalier.ui.debug.running.Run;

/**
 * A view that follows a run while it lasts, and keeps the last few.
 *
 * @param <T> what it collects from a run
 */
public abstract class RunView<T> extends ViewPart {
    private static final int RUNS_KEPT = 5;
    private static final int REFRESH_MILLIS = 100;

    /** A run, and what has been collected from it so far. */
    public record Followed<T>(Run run, T results, CompletableFuture<Ending> ending, LocalTime start) {}

    private final Deque<Followed<T>> history = new ArrayDeque<>();
    private final List<IAction> needingRun = new ArrayList<>();
    private final Runnable refresher = this::refresh;
    private final IAction terminate = Actions.of(
            "Terminate",
            PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(ISharedImages.IMG_ELCL_STOP),
            () -> shown().run().terminate());
    private Optional<Followed<T>> shown = Optional.empty();
    private Composite control;

    /** Opens the view on a run, without taking the focus. Call it from any thread, once the run has its readers. */
    public static <T> void follow(String id, Class<? extends RunView<T>> type, Run run, T results) {
        Followed<T> followed =
                new Followed<>(run, results, run.ending(), LocalTime.now().truncatedTo(ChronoUnit.SECONDS));
        Pages.post(page ->
                type.cast(page.showView(id, null, IWorkbenchPage.VIEW_VISIBLE)).add(followed));
    }

    /** Makes the widgets, and gives the actions that work on a run. */
    protected abstract List<IAction> createContents(Composite parent);

    /** Turns to another run. */
    protected abstract void turnTo(Followed<T> followed);

    /** Shows what has arrived, and says in a few words what there is. */
    protected abstract String update(Followed<T> followed);

    @Override
    public final void createPartControl(Composite parent) {
        control = parent;
        IToolBarManager toolBar = getViewSite().getActionBars().getToolBarManager();
        needingRun.addAll(createContents(parent));
        needingRun.forEach(toolBar::add);
        toolBar.add(new Separator());
        List<IAction> aboutRun = List.of(
                Actions.of(
                        "Run Again",
                        DebugUITools.getImageDescriptor(IDebugUIConstants.IMG_ACT_RUN),
                        () -> DebugUITools.launch(shown().run().configuration(), ILaunchManager.RUN_MODE)),
                terminate,
                Actions.of("Earlier Runs", Icons.of(RunView.class, "history"), this::offerHistory));
        aboutRun.forEach(toolBar::add);
        needingRun.addAll(aboutRun);
        needingRun.forEach(action -> action.setEnabled(false));
    }

    /** Only for what is enabled once there is a run. */
    protected final Followed<T> shown() {
        return shown.orElseThrow();
    }

    protected final ExportAction.Subject subject() {
        return new ExportAction.Subject(
                shown().run().project(), shown().run().configuration().getName());
    }

    final void add(Followed<T> followed) {
        history.addFirst(followed);
        if (history.size() > RUNS_KEPT) {
            history.removeLast();
        }
        show(followed);
    }

    private void show(Followed<T> followed) {
        shown = Optional.of(followed);
        needingRun.forEach(action -> action.setEnabled(true));
        turnTo(followed);
        refresh();
    }

    private void refresh() {
        if (control.isDisposed()) {
            return;
        }
        // Asked first, so that the last update sees all.
        Optional<Ending> ending = Optional.ofNullable(shown().ending().getNow(null));
        String state =
                ending.map(reached -> reached.name().toLowerCase(Locale.ROOT)).orElse("running");
        setContentDescription(shown().run().configuration().getName() + ", " + state + ": " + update(shown()));
        terminate.setEnabled(ending.isEmpty());
        if (ending.isEmpty()) {
            control.getDisplay().timerExec(REFRESH_MILLIS, refresher);
        }
    }

    private void offerHistory() {
        Menu menu = new Menu(control);
        for (Followed<T> followed : history) {
            MenuItem item = new MenuItem(menu, SWT.CHECK);
            item.setText(LegacyActionTools.escapeMnemonics(
                            followed.run().configuration().getName()) + " (" + followed.start() + ")");
            item.setSelection(followed == shown());
            item.addListener(SWT.Selection, event -> show(followed));
        }
        menu.addListener(SWT.Hide, event -> Background.post(menu, menu::dispose));
        menu.setVisible(true);
    }
}
