package org.espalier.ui.wizards;

import java.lang.reflect.InvocationTargetException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.wizard.WizardPage;
import org.espalier.runner.Failure;
import org.espalier.ui.Failures;

/** Does a wizard's slow work off the UI thread. */
final class WizardWork {
    /** Work that may refuse with a {@link Failure}. */
    interface Work {
        void run() throws CoreException;
    }

    private WizardWork() {}

    /** Says whether it succeeded. A refusal becomes the page's message. */
    static boolean run(WizardPage page, Work work) {
        try {
            page.getWizard().getContainer().run(true, false, monitor -> {
                try {
                    work.run();
                } catch (CoreException e) {
                    throw new InvocationTargetException(e);
                }
            });
            return true;
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Failure refusal) {
                page.setErrorMessage(
                        refusal.getMessage().lines().findFirst().orElse("").replaceFirst("^error: ", ""));
            } else {
                Failures.show(page.getWizard().getWindowTitle() + " has failed.", e);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return false;
    }
}
