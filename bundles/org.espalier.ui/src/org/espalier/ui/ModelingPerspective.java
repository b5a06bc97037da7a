package org.espalier.ui;

import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.console.IConsoleConstants;
import org.eclipse.ui.wizards.newresource.BasicNewFolderResourceWizard;
import org.eclipse.ui.wizards.newresource.BasicNewProjectResourceWizard;
import org.espalier.ui.wizards.ExampleWizard;
import org.espalier.ui.wizards.ModelFileWizard;

/** Projects on the left; problems and the output of runs below the editor. */
public final class ModelingPerspective implements IPerspectiveFactory {
    public static final String ID = "org.espalier.ui.modeling";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("left", IPageLayout.LEFT, 0.24f, editors).addView(IPageLayout.ID_PROJECT_EXPLORER);
        IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.68f, editors);
        bottom.addView(IPageLayout.ID_PROBLEM_VIEW);
        bottom.addView(IConsoleConstants.ID_CONSOLE_VIEW);
        bottom.addPlaceholder("*");

        layout.addActionSet(IDebugUIConstants.LAUNCH_ACTION_SET);
        layout.addPerspectiveShortcut(ID);

        layout.addShowViewShortcut(IPageLayout.ID_PROJECT_EXPLORER);
        layout.addShowViewShortcut(IPageLayout.ID_PROBLEM_VIEW);
        layout.addShowViewShortcut(IConsoleConstants.ID_CONSOLE_VIEW);
        layout.addShowInPart(IPageLayout.ID_PROJECT_EXPLORER);

        layout.addNewWizardShortcut(ExampleWizard.ID);
        layout.addNewWizardShortcut(BasicNewProjectResourceWizard.WIZARD_ID);
        layout.addNewWizardShortcut(ModelFileWizard.ID);
        layout.addNewWizardShortcut(BasicNewFolderResourceWizard.WIZARD_ID);
    }
}
