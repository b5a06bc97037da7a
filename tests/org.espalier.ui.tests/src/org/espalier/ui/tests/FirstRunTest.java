package org.espalier.ui.tests;

import static org.espalier.ui.tests.Workbench.await;
import static org.espalier.ui.tests.Workbench.awaitEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.swt.widgets.Button;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.texteditor.ITextEditor;
import org.espalier.ui.debug.settings.Field;
import org.espalier.ui.debug.settings.LaunchKind;
import org.espalier.ui.debug.settings.LaunchSettings;
import org.espalier.ui.results.chart.ChartView;
import org.espalier.ui.wizards.ExampleWizard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A new user's way from an empty workspace to results. */
@ExtendWith(CleanWorkbench.class)
class FirstRunTest {
    @Test
    void welcomePageLeadsToAChartInTwoClicks() throws Exception {
        assertTrue(CleanWorkbench.startedWithWelcome());
        IWorkbenchWindow window = Workbench.page().getWorkbenchWindow();
        window.getWorkbench().getIntroManager().showIntro(window, false);
        Button first = Controls.labelled(window.getShell(), "Try an example", Button.class);
        assertEquals("Import", first.getText());
        Controls.click(first);
        awaitEquals("Run", first::getText);
        assertEquals("shop.devs", Workbench.page().getActiveEditor().getTitle());
        assertTrue(first.isVisible());

        Controls.click(first);
        ChartView chart = Runs.view(ChartView.ID, ChartView.class);
        await("the end of the run", () -> !chart.getContentDescription().contains("running"));
        List<String> rows = Exports.text(chart.csv()).lines().toList();
        assertTrue(
                rows.containsAll(List.of(
                        "8,done.id,1", "11,done.id,2", "3,stage[0].phase,busy", "5.5,stage[1].waiting.size(),1")),
                rows.toString());
    }

    @Test
    void exampleIsOpenedBrokenMendedAndRun() throws Exception {
        ITextEditor editor = finishExampleWizard();
        IFile file = editor.getEditorInput().getAdapter(IFile.class);
        assertEquals("/shop/shop.devs", file.getFullPath().toString());

        Models.edit(editor, "goto busy", "goto buzy");
        int line = Models.document(editor)
                        .getLineOfOffset(Models.document(editor).get().indexOf("buzy"))
                + 1;
        awaitEquals(List.of(line), () -> Problems.errorLines(file));
        awaitEquals(List.of("buzy"), () -> Problems.underlined(editor));
        Models.edit(editor, "buzy", "busy");
        awaitEquals(List.of(), () -> Problems.errorLines(file));
        awaitEquals(List.of(), () -> Problems.underlined(editor));

        Runs.configure(LaunchSettings.of(LaunchKind.SIMULATION, "shop")
                .with(Field.MODEL, "shop.Shop")
                .with(Field.UNTIL, "11"));
        editor.selectAndReveal(Models.document(editor).get().indexOf("coupled Shop"), 0);
        IProcess run = Runs.start(editor);
        assertEquals(0, Runs.exitStatus(run));
        awaitEquals("""
                time,port,value
                8,done,"Job(id=1, size=5)"
                11,done,"Job(id=2, size=5)"
                """, () -> Runs.output(run));
    }

    @Test
    void secondCopyOfAnExampleGetsAProjectOfItsOwn() throws Exception {
        finishExampleWizard();
        IFile second = finishExampleWizard().getEditorInput().getAdapter(IFile.class);
        assertEquals("/shop-2/shop.devs", second.getFullPath().toString());
    }

    private static ITextEditor finishExampleWizard() throws Exception {
        Wizards.finish(Wizards.open(ExampleWizard.ID));
        return (ITextEditor) Workbench.page().getActiveEditor();
    }
}
