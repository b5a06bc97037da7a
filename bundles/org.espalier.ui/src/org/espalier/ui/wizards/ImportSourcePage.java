package org.espalier.ui.wizards;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.espalier.interchange.Imports;

/** Asks what to import, and into which project or folder. */
final class ImportSourcePage extends WizardPage {
    private final IWorkspace workspace = ResourcesPlugin.getWorkspace();
    private final Optional<IResource> selected;
    private Text from;
    private Text into;

    ImportSourcePage(Optional<IResource> selected) {
        super("source");
        this.selected = selected;
        setTitle("Import Models");
        setDescription("Convert an MS4 Me project, FCL rule bases or XMI. The next page shows the result.");
        setPageComplete(false);
    }

    List<Path> paths() {
        return Stream.of(from.getText().split(File.pathSeparator))
                .flatMap(each -> Fields.absolute(each).stream())
                .toList();
    }

    IContainer folder() {
        IPath path = target();
        return path.segmentCount() == 1
                ? workspace.getRoot().getProject(path.segment(0))
                : workspace.getRoot().getFolder(path);
    }

    /** Enter in the list of wizards presses Next a second time, although it is disabled by then. */
    @Override
    public IWizardPage getNextPage() {
        return isPageComplete() ? super.getNextPage() : null;
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(4).applyTo(page);
        setControl(page);

        from = Fields.labelled(page, "Fro&m:", 1);
        from.setMessage("A folder, or " + String.join(" ", Imports.extensions()) + " files");
        Fields.browseFolder(from, "F&older...");
        Fields.browse(from, "Fi&les...", this::chooseFiles);
        into = Fields.labelled(page, "&Into:", 3);
        into.setMessage("A project or project/folder, which may be new");
        selected.map(resource -> resource instanceof IFile ? resource.getParent() : resource)
                .ifPresent(folder ->
                        into.setText(folder.getFullPath().makeRelative().toString()));
        from.addModifyListener(event -> validate());
        into.addModifyListener(event -> validate());
    }

    private Optional<String> chooseFiles() {
        FileDialog dialog = new FileDialog(getShell(), SWT.OPEN | SWT.MULTI);
        dialog.setFilterExtensions(new String[] {"*" + String.join(";*", Imports.extensions()), "*"});
        return Optional.ofNullable(dialog.open())
                .map(first -> Stream.of(dialog.getFileNames())
                        .map(name -> Path.of(dialog.getFilterPath(), name).toString())
                        .collect(Collectors.joining(File.pathSeparator)));
    }

    private IPath target() {
        return IPath.forPosix(into.getText().strip()).makeAbsolute();
    }

    private void validate() {
        setErrorMessage(objection().orElse(null));
        setPageComplete(getErrorMessage() == null && !paths().isEmpty() && target().segmentCount() > 0);
    }

    private Optional<String> objection() {
        if (!from.getText().isBlank() && paths().size() != from.getText().split(File.pathSeparator).length) {
            return Optional.of("Give the whole path of a file or a folder.");
        }
        if (target().segmentCount() == 0) {
            return Optional.empty();
        }
        IStatus validity = workspace.validatePath(target().toString(), IResource.PROJECT | IResource.FOLDER);
        if (!validity.isOK()) {
            return Optional.of(validity.getMessage());
        }
        IProject project = folder().getProject();
        if (!project.exists()) {
            return Projects.objectionTo(project.getName());
        }
        return project.isOpen() && folder().getLocation() != null
                ? Optional.empty()
                : Optional.of("The project " + project.getName() + " must be open, and on this machine.");
    }
}
