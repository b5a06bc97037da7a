package org.espalier.ui.wizards;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.intro.IIntroManager;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.espalier.interchange.importing.NewFiles;
import org.espalier.ui.Failures;

/** Converts other tools' files into a project, after showing what that will write and what is left to do. */
public final class ImportWizard extends BasicNewResourceWizard implements IImportWizard {
    public static final String ID = "org.espalier.ui.wizards.import";

    private ImportSourcePage source;
    private ImportReportPage report;

    @Override
    public void addPages() {
        setWindowTitle("Import Models");
        setNeedsProgressMonitor(true);
        source = new ImportSourcePage(
                Optional.ofNullable(Adapters.adapt(getSelection().getFirstElement(), IResource.class)));
        report = new ImportReportPage(source);
        addPage(source);
        addPage(report);
    }

    @Override
    public boolean performFinish() {
        IContainer folder = source.folder();
        NewFiles files = report.files();
        boolean replace = report.replaces();
        if (!WizardWork.run(report, () -> folder.getWorkspace().run(monitor -> write(files, folder, replace), null))) {
            return false;
        }
        List<IFile> written = files.texts().keySet().stream()
                .map(name -> folder.getFile(IPath.forPosix(name)))
                .toList();
        if (!written.isEmpty()) {
            open(written.get(0));
        }
        return true;
    }

    private static void write(NewFiles files, IContainer folder, boolean replace) throws CoreException {
        IProject project = folder.getProject();
        if (!project.exists()) {
            Projects.create(project.getWorkspace().newProjectDescription(project.getName()));
        }
        files.writeTo(folder.getLocation().toPath(), replace);
        project.refreshLocal(IResource.DEPTH_INFINITE, null);
    }

    private void open(IFile file) {
        // The welcome page would hide the result.
        IIntroManager welcome = getWorkbench().getIntroManager();
        Optional.ofNullable(welcome.getIntro()).ifPresent(welcome::closeIntro);
        try {
            selectAndReveal(file);
            IDE.openEditor(getWorkbench().getActiveWorkbenchWindow().getActivePage(), file);
        } catch (CoreException e) {
            Failures.show(e);
        }
    }
}
