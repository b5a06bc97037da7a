package org.espalier.ui.wizards;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbench;
import org.espalier.interchange.xmi.XmiExporter;
import org.espalier.ui.workspace.ProjectSources;

/** Writes the models that a project sees as XMI. */
public final class XmiExportWizard extends Wizard implements IExportWizard {
    public static final String ID = "org.espalier.ui.wizards.xmi";

    private XmiExportPage page;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("Export XMI");
        setNeedsProgressMonitor(true);
        page = new XmiExportPage(Optional.ofNullable(Adapters.adapt(selection.getFirstElement(), IResource.class))
                .map(IResource::getProject));
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IProject project = page.project();
        Path folder = page.folder().orElseThrow();
        boolean replace = page.replaces();
        return WizardWork.run(page, () -> {
            // The files of a referenced project go into a folder of its name.
            XmiExporter.export(
                            ProjectSources.read(project).link(),
                            source -> source.name().replaceFirst("^/", ""))
                    .writeTo(folder, replace);
            project.refreshLocal(IResource.DEPTH_INFINITE, null);
        });
    }
}
