package org.espalier.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.ide.IDE;
import org.espalier.ui.debug.settings.Field;
import org.espalier.ui.debug.settings.LaunchSettings;
import org.espalier.ui.debugger.chart.Sequence;
import org.espalier.ui.debugger.chart.SequenceCanvas;
import org.espalier.ui.debugger.chart.SequenceChartView;
import org.espalier.ui.debugger.model.Selection;
import org.espalier.ui.debugger.model.SimulationVariable;
import org.espalier.ui.debugger.timeline.Timeline;
import org.espalier.ui.debugger.views.AgendaView;
import org.espalier.ui.debugger.views.CausesView;
import org.espalier.ui.debugger.views.ComponentsView;
import org.espalier.ui.debugger.views.EventLogView;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class EventViewsTest {
    @AfterEach
    void clear() throws Exception {
        Debugger.clear();
    }

    private static List<String> column(Table table, int index) {
        return Stream.of(table.getItems()).map(row -> row.getText(index)).toList();
    }

    private static List<String> column(TreeItem[] rows, int index) {
        return Stream.of(rows).map(row -> row.getText(index)).toList();
    }

    private static void click(SequenceCanvas chart, long event) {
        Event click = new Event();
        click.x = chart.locationOf(chart.sequence().indexOf(event)).x;
        click.y = chart.locationOf(chart.sequence().indexOf(event)).y;
        chart.notifyListeners(SWT.MouseDown, click);
    }

    private static long position() {
        return Timeline.shared().recording().orElseThrow().position();
    }

    @Test
    void theViewsShowARunAndLeadThroughIt() throws Exception {
        Debugger run = Debugger.start(Models.open(Models.create("line.devs", DebuggerTest.LINE)));
        Debugger.answer("9");
        run.run("goTo");
        Table agenda = Debugger.controls(AgendaView.ID, Table.class).get(0);
        Workbench.awaitEquals(List.of("9", "11"), () -> column(agenda, 0));
        assertEquals(
                "Line.stage[1]",
                run.after(() -> Debugger.click(agenda, agenda.getItem(1)))
                        .here()
                        .moment()
                        .component());

        Table log = Debugger.controls(EventLogView.ID, Table.class).get(0);
        Debugger.controls(EventLogView.ID, Text.class).get(0).setText("stage[1]");
        Workbench.awaitEquals(List.of("6", "10", "11", "14"), () -> column(log, 0));
        assertEquals("idle → busy until 8", log.getItem(0).getText(5));
        assertEquals(
                "8",
                run.after(() -> Debugger.click(log, log.getItem(1)))
                        .here()
                        .moment()
                        .time());
        Debugger.controls(EventLogView.ID, Text.class).get(0).setText("");
        Workbench.awaitEquals(17, log::getItemCount);

        Debugger.execute("why");
        Tree causes = Debugger.controls(CausesView.ID, Tree.class).get(0);
        Workbench.awaitEquals(List.of("10", "6", "4", "3", "1"), () -> column(causes.getItems(), 0));
        assertEquals(
                "in(Job(id=1, size=5)) came from Line.stage[0]",
                causes.getItem(1).getText(4));
        assertEquals(
                "3 external of stage[0]: Server | on in(job) {",
                run.after(() -> Debugger.click(causes, causes.getItem(3))).where());

        SequenceCanvas chart =
                Debugger.controls(SequenceChartView.ID, SequenceCanvas.class).get(0);
        assertEquals(
                List.of("Line.source", "Line.stage[0]", "Line.stage[1]"),
                chart.sequence().lanes());
        assertEquals(
                new Sequence.Arrow(0, 0, 2, "in"), chart.sequence().arrows().get(0));
        assertTrue(chart.sequence().stays().contains(new Sequence.Stay(1, 2, 4, "busy", true)));
        assertEquals(
                new Sequence.Instant(0, 2, "3"), chart.sequence().instants().get(0));
        assertEquals(8, new Sequence(chart.sequence().events(), true).positionOf(6), 1e-9);
        assertEquals("8.5", run.after(() -> click(chart, 14)).here().moment().time());

        run.press("StepOver");
        Tree variables = Debugger.controls(IDebugUIConstants.ID_VARIABLE_VIEW, Tree.class)
                .get(0);
        SimulationVariable queue = run.variable("queue");
        Workbench.await("the variable to be selected", () -> {
            Stream.of(variables.getItems())
                    .filter(row -> row.getData() == queue)
                    .forEach(row -> {
                        variables.setSelection(row);
                        Debugger.click(variables, row);
                    });
            return Workbench.page().getSelection() instanceof IStructuredSelection chosen
                    && chosen.getFirstElement() == queue;
        });
        assertEquals(
                "8 internal of stage[1]: Server | internal { queue.removeFirst(); goto idle }",
                run.run("lastChange").where());
    }

    @Test
    void aLargeTreeLoadsAsItIsUnfolded() throws Exception {
        Debugger run = Debugger.start(Models.open(Models.create("field.devs", """
                atomic Cell(n: int) { phase waiting after n + 1 }
                coupled Field { component cell[i in 0..<100_000]: Cell(i) }
                """)));
        Tree tree = Debugger.controls(ComponentsView.ID, Tree.class).get(0);
        Workbench.awaitEquals(
                10, () -> tree.getItemCount() == 0 ? 0 : tree.getItem(0).getItemCount());
        TreeItem hundred = unfold(unfold(tree.getItem(0).getItem(7)).getItem(1));
        Workbench.awaitEquals(100, hundred::getItemCount);
        assertEquals(
                "cell[70105] 70106",
                hundred.getItem(5).getText(0) + " " + hundred.getItem(5).getText(2));
        Debugger.click(tree, hundred.getItem(5));
        Workbench.awaitEquals(
                "Field.cell[70105]", () -> Selection.frame().orElseThrow().component());
        assertEquals("70105", run.variable("remaining").getValue().getValueString());
        assertEquals("70106", run.run("nextOfComponent").here().moment().time());
    }

    private static TreeItem unfold(TreeItem row) {
        Event event = new Event();
        event.item = row;
        row.getParent().notifyListeners(SWT.Expand, event);
        row.setExpanded(true);
        return row;
    }

    @Test
    void theViewsOpenATrace() throws Exception {
        IProject project = Models.create("line.devs", DebuggerTest.LINE.replace("job.id < 9", "true"))
                .getProject();
        LaunchSettings traced =
                Runs.simulation("Line").with(Field.UNTIL, "3000").with(Field.TRACE, "run.trace");
        assertEquals(
                0,
                Runs.exitStatus(Runs.configure(traced)
                        .launch(ILaunchManager.RUN_MODE, null)
                        .getProcesses()[0]));
        project.refreshLocal(IResource.DEPTH_ONE, null);
        IDE.openEditor(Workbench.page(), project.getFile("run.trace"));
        Runs.view(EventLogView.ID, EventLogView.class);
        Table log = Debugger.controls(EventLogView.ID, Table.class).get(0);
        Workbench.awaitEquals(101, log::getItemCount);
        Debugger.execute("later");
        Workbench.awaitEquals(301, log::getItemCount);
        Debugger.answer("#7000");
        Debugger.execute("goTo");
        Workbench.awaitEquals("6801", () -> log.getItem(0).getText(0));

        // Eight events come round every 3, and event 9 is the arrival of the second job.
        Debugger.click(log, log.getItem(0));
        Workbench.awaitEquals(6801L, EventViewsTest::position);
        Table agenda = Debugger.controls(AgendaView.ID, Table.class).get(0);
        Workbench.awaitEquals(List.of("stage[1]", "stage[0]", "source"), () -> column(agenda, 1));
        Debugger.execute("why");
        Tree causes = Debugger.controls(CausesView.ID, Tree.class).get(0);
        Workbench.awaitEquals(
                List.of("6801", "6799", "6792"),
                () -> column(causes.getItems(), 0).stream().limit(3).toList());

        IDE.openEditor(
                Workbench.page(), Models.create("empty.trace", "{\"format\":\"espalier-trace\",\"version\":1}\n"));
        Workbench.awaitEquals(
                "empty.trace: This trace has no events.",
                () -> Timeline.shared().recording().orElseThrow().title());
        SequenceCanvas chart =
                Debugger.controls(SequenceChartView.ID, SequenceCanvas.class).get(0);
        Workbench.awaitEquals(List.of(), () -> chart.sequence().lanes());
        chart.update();
    }
}
