package org.espalier.ui.wizards;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.SelectionListener;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.espalier.interchange.xmi.XmiExporter;

/** Asks which project to export, and where to. */
final class XmiExportPage extends WizardPage {
    private final Optional<IProject> selected;
    private Combo projects;
    private Text folder;
    private Button replace;

    XmiExportPage(Optional<IProject> selected) {
        super("xmi");
        this.selected = selected;
        setTitle("Export XMI");
        setDescription("Write a project's models as " + XmiExporter.FILE
                + ", with the Ecore files that other EMF tools need.");
        setPageComplete(false);
    }

    IProject project() {
        return ResourcesPlugin.getWorkspace().getRoot().getProject(projects.getText());
    }

    Optional<Path> folder() {
        return Fields.absolute(folder.getText());
    }

    boolean replaces() {
        return replace.getSelection();
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(page);
        setControl(page);

        new Label(page, SWT.NONE).setText("&Project:");
        projects = new Combo(page, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(projects);
        Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
                .filter(IProject::isOpen)
                .forEach(project -> projects.add(project.getName()));
        projects.select(Math.max(
                0, selected.map(project -> projects.indexOf(project.getName())).orElse(0)));
        folder = Fields.labelled(page, "&To folder:", 1);
        Fields.browseFolder(folder, "Br&owse...");
        replace = new Button(page, SWT.CHECK);
        replace.setText("&Replace the files that exist");
        GridDataFactory.fillDefaults().span(3, 1).applyTo(replace);

        projects.addModifyListener(event -> validate());
        folder.addModifyListener(event -> validate());
        replace.addSelectionListener(SelectionListener.widgetSelectedAdapter(event -> validate()));
    }

    private void validate() {
        setErrorMessage(folder.getText().isBlank() || folder().isPresent() ? null : "Give the whole path of a folder.");
        setPageComplete(projects.getSelectionIndex() >= 0 && folder().isPresent());
    }
}
