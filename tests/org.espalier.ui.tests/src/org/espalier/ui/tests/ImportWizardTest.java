package org.espalier.ui.tests;

import static org.espalier.ui.tests.Workbench.awaitEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.espalier.ui.wizards.ImportWizard;
import org.espalier.ui.wizards.XmiExportWizard;
import org.espalier.ui.workspace.ModelNature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanWorkbench.class)
class ImportWizardTest {
    @TempDir
    Path folder;

    private static WizardDialog report(Path from, String into) throws Exception {
        WizardDialog dialog = Wizards.open(PlatformUI.getWorkbench().getImportWizardRegistry(), ImportWizard.ID);
        Wizards.type(dialog, "From:", from.toString());
        assertNull(dialog.getCurrentPage().getNextPage());
        Wizards.type(dialog, "Into:", into);
        assertFalse(dialog.getCurrentPage().getWizard().canFinish());
        dialog.showPage(dialog.getCurrentPage().getNextPage());
        return dialog;
    }

    private static String problems(WizardDialog dialog) {
        return Controls.labelled(dialog.getShell(), "Problems:", Text.class).getText();
    }

    @Test
    void importsIntoANewProjectAndMarksTheJava() throws Exception {
        Files.writeString(
                folder.resolve("Lamp.dnl"), "to start passivate in off!\ninitialize variables <% glow(); %>!");
        Files.writeString(folder.resolve("dim.fcl"), """
                FUNCTION_BLOCK dim VAR_INPUT x : REAL; END_VAR VAR_OUTPUT y : REAL; END_VAR
                FUZZIFY x TERM low := (0, 1) (1, 0); END_FUZZIFY DEFUZZIFY y TERM on := 1;
                DEFAULT := 0; END_DEFUZZIFY
                RULEBLOCK r RULE 1 : IF x IS low THEN y IS on; END_RULEBLOCK END_FUNCTION_BLOCK
                """);
        WizardDialog dialog = report(folder, "old work/lamps");
        awaitEquals(
                "Lamp.dnl:2:1: warning: not ported yet: the Java of 'initialize variables'", () -> problems(dialog));
        Wizards.finish(dialog);

        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("old work");
        assertTrue(project.hasNature(ModelNature.ID));
        assertTrue(project.getFile("lamps/dim.devs").readString().startsWith("fuzzy dim"));
        awaitEquals(
                List.of(3),
                () -> Stream.of(project.getFile("lamps/Lamp.devs")
                                .findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO))
                        .map(marker -> marker.getAttribute(IMarker.LINE_NUMBER, 0))
                        .toList());
    }

    @Test
    void cannotFinishAfterAnError() throws Exception {
        WizardDialog dialog = report(Files.writeString(folder.resolve("Lamp.dnl"), "add library <% import"), "lamps");
        awaitEquals("These files cannot be imported.", dialog::getErrorMessage);
        assertEquals("Lamp.dnl:1:13: error: this Java is not closed by '%>'", problems(dialog));
        assertFalse(dialog.getCurrentPage().getWizard().canFinish());
        dialog.close();
    }

    @Test
    void bringsXmiBackAndReplacesOnlyWhenAsked() throws Exception {
        IFile file = Models.create("a.devs", "// Mine.\nconst A = 1\n");
        WizardDialog export =
                Wizards.open(PlatformUI.getWorkbench().getExportWizardRegistry(), XmiExportWizard.ID, file);
        Wizards.type(export, "To folder:", folder.toString());
        Wizards.finish(export);
        Path xmi = folder.resolve("models.xmi");
        Files.writeString(xmi, Files.readString(xmi).replace("name=\"A\"", "name=\"B\""));

        WizardDialog dialog = report(xmi, Models.PROJECT);
        awaitEquals("Some files exist. Replace them, or go back and choose another folder.", dialog::getErrorMessage);
        assertFalse(dialog.getCurrentPage().getWizard().canFinish());
        Button replace = Controls.labelled(dialog.getShell(), "Files to write:", Button.class);
        replace.setSelection(true);
        Controls.click(replace);
        Wizards.finish(dialog);
        assertEquals("// Mine.\nconst B = 1\n", file.readString());
    }
}
