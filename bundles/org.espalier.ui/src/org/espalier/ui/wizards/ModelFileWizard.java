package org.espalier.ui.wizards;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.espalier.ui.Failures;
import org.espalier.ui.workspace.ModelFiles;

/** Creates an empty model file and opens it. */
public final class ModelFileWizard extends BasicNewResourceWizard {
    public static final String ID = "org.espalier.ui.wizards.file";

    private WizardNewFileCreationPage page;

    @Override
    public void addPages() {
        setWindowTitle("New Model File");
        Optional<IResource> place = Places.of(
                getSelection(), getWorkbench().getActiveWorkbenchWindow().getActivePage());
        page = new WizardNewFileCreationPage(
                "file", new StructuredSelection(place.stream().toList()));
        page.setTitle("Model File");
        page.setDescription("Create a .devs file. The files of a project form one model base.");
        page.setFileExtension(ModelFiles.EXTENSION);
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IFile file = page.createNewFile();
        if (file == null) {
            return false;
        }
        selectAndReveal(file);
        try {
            IDE.openEditor(getWorkbench().getActiveWorkbenchWindow().getActivePage(), file);
        } catch (PartInitException e) {
            Failures.show(e);
        }
        return true;
    }
}
