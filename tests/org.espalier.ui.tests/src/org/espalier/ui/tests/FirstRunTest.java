package org.espalier.ui.tests;

import static org.espalier.ui.tests.Workbench.awaitEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.espalier.ui.debug.launcher.SimulationSettings;
import org.espalier.ui.wizards.ExampleWizard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A new user's way from an empty workspace to results. */
@ExtendWith(CleanWorkbench.class)
class FirstRunTest {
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

        Runs.configure(new SimulationSettings("shop", "shop.Shop", Map.of(), "11", "", false));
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
        IWorkbenchWizard wizard = PlatformUI.getWorkbench()
                .getNewWizardRegistry()
                .findWizard(ExampleWizard.ID)
                .createWizard();
        wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
        WizardDialog dialog =
                new WizardDialog(Workbench.page().getWorkbenchWindow().getShell(), wizard);
        dialog.create();
        assertTrue(wizard.canFinish() && wizard.performFinish());
        dialog.close();
        return (ITextEditor) Workbench.page().getActiveEditor();
    }
}
