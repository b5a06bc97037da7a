package org.espalier.ui.tests;

import static org.espalier.ui.tests.Workbench.awaitEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.texteditor.ITextEditor;
import org.espalier.ui.wizards.DeclarationWizard;
import org.espalier.ui.wizards.ProjectWizard;
import org.espalier.ui.wizards.Template;
import org.espalier.ui.workspace.ModelNature;
import org.espalier.ui.workspace.ProjectSources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class WizardsTest {
    @Test
    void newProjectHasTheNatureAndItsReferences() throws Exception {
        IProject base = Models.create("a.devs", "").getProject();
        WizardDialog dialog = Wizards.open(ProjectWizard.ID);
        Wizards.type(dialog, "Project name:", "plant");
        Controls.labelled(dialog.getShell(), "Referenced projects:", Table.class)
                .getItem(0)
                .setChecked(true);
        Wizards.finish(dialog);

        IProject project = base.getWorkspace().getRoot().getProject("plant");
        assertTrue(project.hasNature(ModelNature.ID));
        assertEquals(List.of(base), List.of(project.getReferencedProjects()));
    }

    @Test
    void everyKindOfDeclarationIsCreatedWithoutAProblem() throws Exception {
        IProject project = Models.create("first.devs", "package plant\n").getProject();
        for (Template template : Template.values()) {
            WizardDialog dialog = Wizards.open(DeclarationWizard.idOf(template), project);
            Wizards.type(dialog, "Name:", "My" + template);
            Wizards.finish(dialog);
            String text = project.getFile("My" + template + ".devs").readString();
            assertTrue(text.matches("(?s)package plant\n\n\\w+ My" + template + "\\b.*"), text);
        }
        assertEquals(List.of(), ProjectSources.read(project).link().problems());
    }

    @Test
    void resultsThatAreOpenOnlySayWhichProjectIsMeant() throws Exception {
        IProject project = Models.create("m.devs", "package p atomic Part {} coupled Whole { component part: Part }")
                .getProject();
        project.getFolder("results").create(false, true, null);
        WizardDialog dialog =
                Wizards.open(DeclarationWizard.idOf(Template.TEST), Models.create("results/manifest.json", "{}"));
        Wizards.type(dialog, "Name:", "First");
        Wizards.finish(dialog);
        assertTrue(project.getFile("First.devs").readString().startsWith("package p\n\ntest First of Whole"));
    }

    @Test
    void declarationJoinsAFileThatExists() throws Exception {
        IFile file = Models.create("types.devs", "package plant\nenum Mode { on, off }");
        WizardDialog dialog = Wizards.open(DeclarationWizard.idOf(Template.ENUM), file);
        Wizards.type(dialog, "File:", "types");
        Wizards.type(dialog, "Name:", "Mode");
        awaitEquals("The package has a declaration named Mode already.", dialog::getErrorMessage);
        Wizards.type(dialog, "Name:", "while");
        assertEquals(
                "A name is made of letters, digits and _, begins with no digit, and is no reserved word.",
                dialog.getErrorMessage());
        Wizards.type(dialog, "Name:", "Größe");
        Wizards.finish(dialog);

        ITextEditor editor = (ITextEditor) Workbench.page().getActiveEditor();
        assertEquals(
                "package plant\nenum Mode { on, off }\n\nenum Größe { low, high }\n",
                Models.document(editor).get());
        assertEquals("Größe", ((ITextSelection) editor.getSelectionProvider().getSelection()).getText());
    }
}
