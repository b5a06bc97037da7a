package org.espalier.ui.wizards;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.dialogs.WizardNewProjectReferencePage;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** Creates a project for models, which may build on those of other projects. */
public final class ProjectWizard extends BasicNewResourceWizard {
    public static final String ID = "org.espalier.ui.wizards.project";

    private final WizardNewProjectCreationPage place = new WizardNewProjectCreationPage("place");
    private final WizardNewProjectReferencePage references = new WizardNewProjectReferencePage("references");

    @Override
    public void addPages() {
        setWindowTitle("New Model Project");
        place.setTitle("Model Project");
        place.setDescription("Create a project. Its .devs files form one model base.");
        addPage(place);
        if (ResourcesPlugin.getWorkspace().getRoot().getProjects().length > 0) {
            references.setTitle("Model Bases");
            references.setDescription("Choose the projects whose models this one may use.");
            addPage(references);
        }
    }

    @Override
    public boolean performFinish() {
        IProject project = place.getProjectHandle();
        IProjectDescription description = project.getWorkspace().newProjectDescription(project.getName());
        description.setLocationURI(place.useDefaults() ? null : place.getLocationURI());
        if (references.getControl() != null) {
            description.setReferencedProjects(references.getReferencedProjects());
        }
        // The folder may hold any number of files already.
        boolean created =
                WizardWork.run(place, () -> project.getWorkspace().run(monitor -> Projects.create(description), null));
        if (created) {
            selectAndReveal(project);
        }
        return created;
    }
}
