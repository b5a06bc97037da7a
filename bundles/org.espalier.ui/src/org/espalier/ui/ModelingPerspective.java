package org.espalier.ui;

import java.util.stream.Stream;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.console.IConsoleConstants;
import org.eclipse.ui.wizards.newresource.BasicNewFolderResourceWizard;
import org.espalier.ui.wizards.DeclarationWizard;
import org.espalier.ui.wizards.ExampleWizard;
import org.espalier.ui.wizards.ModelFileWizard;
import org.espalier.ui.wizards.ProjectWizard;
import org.espalier.ui.wizards.Template;

/** Projects and models on the left; problems and the results of runs below the editor. */
public final class ModelingPerspective implements IPerspectiveFactory {
    public static final String ID = "org.espalier.ui.modeling";
    public static final String MODEL_BASE_VIEW = "org.espalier.ui.modelBase";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        IFolderLayout left = layout.createFolder("left", IPageLayout.LEFT, 0.24f, editors);
        left.addView(IPageLayout.ID_PROJECT_EXPLORER);
        left.addView(MODEL_BASE_VIEW);
        IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.55f, editors);
        bottom.addView(IPageLayout.ID_PROBLEM_VIEW);
        bottom.addView(IConsoleConstants.ID_CONSOLE_VIEW);
        bottom.addPlaceholder("*");

        layout.addActionSet(IDebugUIConstants.LAUNCH_ACTION_SET);
        layout.addPerspectiveShortcut(ID);

        layout.addShowViewShortcut(IPageLayout.ID_PROJECT_EXPLORER);
        layout.addShowViewShortcut(MODEL_BASE_VIEW);
        layout.addShowViewShortcut(IPageLayout.ID_PROBLEM_VIEW);
        layout.addShowViewShortcut(IConsoleConstants.ID_CONSOLE_VIEW);
        layout.addShowInPart(IPageLayout.ID_PROJECT_EXPLORER);

        layout.addNewWizardShortcut(ExampleWizard.ID);
        layout.addNewWizardShortcut(ProjectWizard.ID);
        Stream.of(Template.values()).map(DeclarationWizard::idOf).forEach(layout::addNewWizardShortcut);
        layout.addNewWizardShortcut(ModelFileWizard.ID);
        layout.addNewWizardShortcut(BasicNewFolderResourceWizard.WIZARD_ID);
    }
}
