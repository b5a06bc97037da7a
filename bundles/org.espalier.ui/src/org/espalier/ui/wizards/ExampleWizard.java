package org.espalier.ui.wizards;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.espalier.ui.Failures;

/** Copies an example into a new project and opens its main file. */
public final class ExampleWizard extends BasicNewResourceWizard {
    public static final String ID = "org.espalier.ui.wizards.example";

    private final ExamplePage page = new ExamplePage();

    @Override
    public void addPages() {
        setWindowTitle("New Example Project");
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        Example example = page.example();
        IProject project = page.project();
        try {
            example.copyTo(project);
            IFile main = project.getFile(example.mainFile());
            selectAndReveal(main);
            IDE.openEditor(getWorkbench().getActiveWorkbenchWindow().getActivePage(), main);
            return true;
        } catch (CoreException e) {
            Failures.show(e);
            return false;
        }
    }
}
