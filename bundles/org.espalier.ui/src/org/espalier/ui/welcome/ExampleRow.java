package org.espalier.ui.welcome;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.espalier.ui.Background;
import org.espalier.ui.Failures;
import org.espalier.ui.RunCommand;
import org.espalier.ui.wizards.Example;
import org.espalier.ui.wizards.Projects;

/** An example on the welcome page, with one button that first imports it and then runs it. */
final class ExampleRow {
    private static final int SPACE_ABOVE = 10;
    private static final int BUTTON_WIDTH = 84;

    private final Example example;
    private final WelcomePart welcome;
    private final Button button;
    private String projectName;

    ExampleRow(Composite page, Example example, Font bold, WelcomePart welcome) {
        this.example = example;
        this.welcome = welcome;
        projectName = example.name();

        button = new Button(page, SWT.PUSH);
        GridDataFactory.swtDefaults()
                .span(1, 2)
                .align(SWT.FILL, SWT.BEGINNING)
                .hint(BUTTON_WIDTH, SWT.DEFAULT)
                .indent(0, SPACE_ABOVE)
                .applyTo(button);
        button.addListener(SWT.Selection, event -> Background.post(button, this::press));
        Label name = new Label(page, SWT.NONE);
        name.setText(example.name());
        name.setFont(bold);
        GridDataFactory.swtDefaults().indent(0, SPACE_ABOVE).applyTo(name);
        Label summary = new Label(page, SWT.WRAP);
        summary.setText(LegacyActionTools.escapeMnemonics(example.summary()));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(summary);
        update();
    }

    void update() {
        button.setText(mainFile().exists() ? "Run" : "Import");
    }

    private IFile mainFile() {
        return ResourcesPlugin.getWorkspace().getRoot().getProject(projectName).getFile(example.mainFile());
    }

    private void press() {
        IWorkbenchPage page = welcome.getIntroSite().getPage();
        try {
            if (mainFile().exists()) {
                welcome.close();
                IDE.openEditor(page, mainFile());
                RunCommand.demonstrate(mainFile());
            } else {
                projectName = Projects.freeName(example.name());
                example.copyTo(mainFile().getProject());
                welcome.stepAside();
                update();
                BasicNewResourceWizard.selectAndReveal(mainFile(), page.getWorkbenchWindow());
                IDE.openEditor(page, mainFile());
            }
        } catch (CoreException e) {
            Failures.show(e);
        }
    }
}
