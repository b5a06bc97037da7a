package org.espalier.ui.results.tests;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.espalier.ui.Actions;
import org.espalier.ui.Background;
import org.espalier.ui.Icons;
import org.espalier.ui.debug.console.SourcePlace;
import org.espalier.ui.debug.launcher.Launcher;
import org.espalier.ui.debug.launcher.Sources;
import org.espalier.ui.debug.running.Ending;
import org.espalier.ui.debug.running.Run;
import org.espalier.ui.debug.settings.Field;
import org.espalier.ui.debug.settings.LaunchSettings;
import org.espalier.ui.results.Export;
import org.espalier.ui.results.ExportAction;
import org.espalier.ui.results.RunView;

/** The tests of a run in green and red, with the reason for each failure. */
public final class TestView extends RunView<TestLog> {
    public static final String ID = "org.espalier.ui.results.tests";

    private static final int BAR_HEIGHT = 14;

    private final IAction runFailed = Actions.of(
            "Run the Failed Tests Again",
            Icons.of(TestView.class, "run-failed"),
            () -> runAgain(shown().results().outcomes().stream().filter(Outcome::isBad)));
    private TestBar bar;
    private TableViewer table;
    private StyledText message;
    private List<Outcome> listed = List.of();

    @Override
    public void setFocus() {
        table.getControl().setFocus();
    }

    @Override
    protected List<IAction> createContents(Composite parent) {
        GridLayoutFactory.fillDefaults().margins(4, 4).applyTo(parent);
        bar = new TestBar(parent);
        GridDataFactory.fillDefaults().hint(SWT.DEFAULT, BAR_HEIGHT).applyTo(bar);
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        createTable(sash);
        message = new StyledText(sash, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        message.setAlwaysShowScrollBars(false);
        message.setMargins(8, 2, 8, 2);
        return List.of(runFailed, ExportAction.csv(this::subject, () -> Export.csv(shown().results())));
    }

    @Override
    protected void turnTo(Followed<TestLog> followed) {
        table.setSelection(StructuredSelection.EMPTY);
    }

    @Override
    protected String update(Followed<TestLog> followed) {
        Optional<Ending> ending = Optional.ofNullable(followed.ending().getNow(null));
        List<Outcome> outcomes = followed.results().outcomes();
        if (!outcomes.equals(listed)) {
            list(outcomes);
        }
        bar.show(followed.results(), ending);
        runFailed.setEnabled(outcomes.stream().anyMatch(Outcome::isBad));
        long passed = outcomes.stream()
                .filter(outcome -> outcome.state() == Outcome.State.PASSED)
                .count();
        long bad = outcomes.stream().filter(Outcome::isBad).count();
        return bad + passed == 0 && ending.equals(Optional.of(Ending.FAILED))
                ? "no test could run, and the Console says why"
                : passed + " of " + outcomes.size() + " passed" + (bad == 0 ? "" : ", " + bad + " failed");
    }

    private void createTable(Composite parent) {
        table = new TableViewer(parent, SWT.SINGLE);
        ResourceManager images = JFaceResources.managerFor(table.getTable());
        table.setContentProvider(ArrayContentProvider.getInstance());
        table.setLabelProvider(LabelProvider.createTextImageProvider(
                row -> ((Outcome) row).name(),
                row -> images.get(Icons.of(
                        TestView.class, "test-" + ((Outcome) row).state().name().toLowerCase(Locale.ROOT)))));
        table.addSelectionChangedListener(
                event -> message.setText(selected().map(Outcome::message).orElse("")));
        table.addOpenListener(event -> selected().ifPresent(this::reveal));
        MenuManager menu = new MenuManager();
        menu.add(Actions.of("Go to Source", () -> selected().ifPresent(this::reveal)));
        menu.add(Actions.of("Run This Test", () -> selected().ifPresent(outcome -> runAgain(Stream.of(outcome)))));
        table.getTable().setMenu(menu.createContextMenu(table.getTable()));
    }

    /** Keeps the selection, or else selects the first failure. */
    private void list(List<Outcome> outcomes) {
        Optional<String> kept = selected().map(Outcome::name);
        listed = outcomes;
        table.setInput(outcomes);
        outcomes.stream()
                .filter(outcome -> kept.map(outcome.name()::equals).orElse(outcome.isBad()))
                .findFirst()
                .ifPresent(outcome -> table.setSelection(new StructuredSelection(outcome), kept.isEmpty()));
    }

    private Optional<Outcome> selected() {
        return Optional.ofNullable((Outcome) table.getStructuredSelection().getFirstElement());
    }

    private void reveal(Outcome outcome) {
        IProject project = shown().run().project();
        SourcePlace.in(outcome.message(), project)
                .ifPresentOrElse(
                        SourcePlace::open,
                        () -> Background.fetch(
                                "Finding " + outcome.name(),
                                () -> Sources.placeOf(outcome.name(), project),
                                bar,
                                place -> place.ifPresent(SourcePlace::open)));
    }

    private void runAgain(Stream<Outcome> outcomes) {
        Run run = shown().run();
        // The report is that of all tests.
        LaunchSettings some = run.settings()
                .with(Field.REPORT, "")
                .with(Field.TESTS, outcomes.map(Outcome::name).collect(Collectors.joining("\n")));
        Launcher.launchOnce(some, run.configuration().getName());
    }
}
