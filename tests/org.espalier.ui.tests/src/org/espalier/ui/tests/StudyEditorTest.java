package org.espalier.ui.tests;

import static org.espalier.ui.tests.Workbench.await;
import static org.espalier.ui.tests.Workbench.awaitEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.espalier.ui.debug.settings.Field;
import org.espalier.ui.debug.settings.LaunchKind;
import org.espalier.ui.debug.settings.LaunchSettings;
import org.espalier.ui.results.chart.ChartView;
import org.espalier.ui.results.plot.Colours;
import org.espalier.ui.results.study.StudyEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class StudyEditorTest {
    /** More machines make more parts and cost more. With 5 the cost is that of 4 and more, for no more parts. */
    private static final String PLANT = """
            atomic Plant(machines: int = 1) {
              output part: real
              phase working after 4 / min(machines, 4.0) { output { send part(uniform(0, 1)) } }
            }
            experiment Sizing(note: text) of Plant {
              vary machines in [1, 2, 4, 5]
              until 8
              replications 3
              seed 5
              measure parts: count on part
              measure cost = 10 * machines
              measure quality: last on part
              maximize parts
              minimize cost
            }
            """;

    @Test
    void studyIsTabledPlottedAndARowIsRunAgain() throws Exception {
        ITextEditor text = Models.open(Models.create("plant.devs", PLANT));
        Runs.configure(LaunchSettings.of(LaunchKind.EXPERIMENT, Models.PROJECT)
                .with(Field.EXPERIMENT, "Sizing")
                .withParameters(Map.of("note", "the \"first\" try")));
        text.selectAndReveal(PLANT.indexOf("vary"), 0);
        assertEquals(0, Runs.exitStatus(Runs.start(text)));
        await("the results", () -> Workbench.page().getActiveEditor() instanceof StudyEditor);
        StudyEditor editor = (StudyEditor) Workbench.page().getActiveEditor();
        Control parts = Controls.of(editor);
        awaitEquals(
                "Sizing: 4 designs, 3 runs each; means with 95% confidence intervals",
                Controls.all(parts, Label.class).get(0)::getText);
        IFile manifest = editor.getEditorInput().getAdapter(IFile.class);
        assertEquals(
                "results/Sizing-1/manifest.json",
                manifest.getProjectRelativePath().toString());
        assertTrue(manifest.isDerived(IResource.CHECK_ANCESTORS));
        assertEquals(
                StudyEditor.ID, IDE.getEditorDescriptor(manifest, true, false).getId());

        Table designs = Controls.all(parts, Table.class).get(0);
        Controls.click(designs.getColumn(2));
        Controls.click(designs.getColumn(2));
        assertEquals(List.of("4", "5", "2", "1"), column("machines", editor));
        assertEquals(List.of("8", "8", "4", "2"), column("parts", editor));
        assertEquals(List.of("best", "", "best", "best"), column("remark", editor));
        assertEquals(
                List.of("cost", "parts", "machines"),
                Controls.all(parts, Combo.class).stream().map(Combo::getText).toList());
        assertTrue(Exports.pixels(editor.image(), Colours.LIGHT.line(3)) > 30);
        double meanQuality = number("quality", 2, editor);
        double margin = number("quality high", 2, editor) - meanQuality;

        press("Show Only the Best Designs", parts);
        assertEquals(List.of("4", "2", "1"), column("machines", editor));

        CTabFolder tabs = Controls.all(parts, CTabFolder.class).get(0);
        tabs.setSelection(1);
        Controls.click(tabs);
        double[] quality = new double[3];
        for (int i = 0; i < quality.length; i++) {
            quality[i] = number("quality", 3 + i, editor);
        }
        double variance = DoubleStream.of(quality)
                        .map(value -> Math.pow(value - meanQuality, 2))
                        .sum()
                / 2;
        // Student's t for 95% and two degrees of freedom.
        assertEquals(4.3027 * Math.sqrt(variance / 3), margin, 1e-4);

        Table runs = Controls.all(parts, Table.class).get(1);
        runs.setSelection(4);
        Controls.click(runs);
        Controls.choose(runs, "Run This Row Again");
        ChartView chart = Runs.view(ChartView.ID, ChartView.class);
        awaitEquals("Sizing-1 run 5, finished: 4 points up to time 8", chart::getContentDescription);
        assertEquals(quality[1], chart.canvas().series().get(0).valueAt(8));

        try {
            Debugger debugger = Debugger.launch(text, () -> Controls.choose(runs, "Debug This Row"));
            debugger.awaitStopAfter(0);
            assertEquals("2", debugger.value("machines"));
        } finally {
            Debugger.clear();
        }

        IFile report = manifest.getParent().getFile(IPath.forPosix("report.html"));
        report.delete(true, null);
        press("Resume the Study", parts);
        await("the study to be finished again", report::exists);

        manifest.getParent().delete(true, null);
        await("the editor to close", () -> Workbench.page().findEditor(editor.getEditorInput()) == null);
    }

    private static void press(String tool, Control editor) throws Exception {
        ToolItem item = Stream.of(Controls.all(editor, ToolBar.class).get(0).getItems())
                .filter(each -> tool.equals(each.getToolTipText()))
                .findFirst()
                .orElseThrow();
        await(tool, item::isEnabled);
        item.setSelection(true);
        Controls.click(item);
    }

    private static double number(String heading, int row, StudyEditor editor) throws IOException {
        return Double.parseDouble(column(heading, editor).get(row));
    }

    private static List<String> column(String heading, StudyEditor editor) throws IOException {
        List<List<String>> rows = Exports.text(editor.csv())
                .lines()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        return rows.stream()
                .skip(1)
                .map(row -> row.get(rows.get(0).indexOf(heading)))
                .toList();
    }
}
