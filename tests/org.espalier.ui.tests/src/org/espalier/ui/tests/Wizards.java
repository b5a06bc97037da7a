package org.espalier.ui.tests;

import static org.espalier.ui.tests.Workbench.await;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.IWizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.IWizardRegistry;

/** Opens the wizards of the File menu. */
final class Wizards {
    private Wizards() {}

    static WizardDialog open(String id, IResource... selected) throws CoreException {
        return open(PlatformUI.getWorkbench().getNewWizardRegistry(), id, selected);
    }

    static WizardDialog open(IWizardRegistry registry, String id, IResource... selected) throws CoreException {
        IWorkbenchWizard wizard = registry.findWizard(id).createWizard();
        wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(selected));
        WizardDialog dialog =
                new WizardDialog(Workbench.page().getWorkbenchWindow().getShell(), wizard);
        dialog.create();
        return dialog;
    }

    static void type(WizardDialog dialog, String label, String text) {
        Controls.labelled(dialog.getShell(), label, Text.class).setText(text);
    }

    static void finish(WizardDialog dialog) throws Exception {
        IWizard wizard = dialog.getCurrentPage().getWizard();
        await("a complete wizard", wizard::canFinish);
        assertTrue(wizard.performFinish());
        dialog.close();
    }
}
