package org.espalier.ui.wizards;

import java.util.List;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Asks which example to copy, and into which new project. */
final class ExamplePage extends WizardPage {
    private final IWorkspace workspace = ResourcesPlugin.getWorkspace();
    private Example example;
    private Text preview;
    private Text projectName;

    ExamplePage() {
        super("example");
        setTitle("Example Project");
        setDescription("Copy an example into the workspace. To run it, choose Run > Run.");
        setPageComplete(false);
    }

    Example example() {
        return example;
    }

    IProject project() {
        return workspace.getRoot().getProject(projectName.getText());
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(page);
        setControl(page);

        TableViewer list = new TableViewer(page, SWT.BORDER | SWT.SINGLE);
        GridDataFactory.fillDefaults().hint(170, 320).applyTo(list.getControl());
        list.setContentProvider(ArrayContentProvider.getInstance());
        list.setLabelProvider(LabelProvider.createTextProvider(element -> ((Example) element).name()));
        list.addSelectionChangedListener(event -> {
            if (event.getStructuredSelection().getFirstElement() instanceof Example selected) {
                choose(selected);
            }
        });

        preview = new Text(page, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
        preview.setFont(JFaceResources.getTextFont());
        GridDataFactory.fillDefaults().grab(true, true).hint(620, 320).applyTo(preview);

        new Label(page, SWT.NONE).setText("&Project name:");
        projectName = new Text(page, SWT.BORDER);
        GridDataFactory.fillDefaults().applyTo(projectName);
        projectName.addModifyListener(event -> validate());

        List<Example> examples = Example.all();
        list.setInput(examples);
        examples.stream()
                .filter(candidate -> candidate.name().equals(Example.SIMPLEST))
                .findFirst()
                .ifPresent(simplest -> list.setSelection(new StructuredSelection(simplest), true));
    }

    private void choose(Example selected) {
        example = selected;
        projectName.setText(Projects.freeName(selected.name()));
        try {
            preview.setText(selected.mainText());
        } catch (CoreException e) {
            preview.setText(e.getMessage());
        }
    }

    private void validate() {
        setErrorMessage(Projects.objectionTo(projectName.getText()).orElse(null));
        setPageComplete(example != null && getErrorMessage() == null);
    }
}
