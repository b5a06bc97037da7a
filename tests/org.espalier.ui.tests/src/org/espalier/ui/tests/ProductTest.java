package org.espalier.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.console.IConsoleConstants;
import org.espalier.ui.ModelingPerspective;
import org.espalier.ui.modelbase.ModelBaseView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class ProductTest {
    @Test
    void windowHasTheProductsNameAndIcon() {
        Shell shell = Workbench.page().getWorkbenchWindow().getShell();
        assertTrue(shell.getText().endsWith("Espalier"), shell.getText());
        assertNotEquals(0, shell.getImages().length);
    }

    @Test
    void startsInTheModelingPerspective() {
        assertEquals(ModelingPerspective.ID, Workbench.page().getPerspective().getId());
        Set<String> views = Arrays.stream(Workbench.page().getViewReferences())
                .map(IViewReference::getId)
                .collect(Collectors.toSet());
        assertTrue(
                views.containsAll(Set.of(
                        IPageLayout.ID_PROJECT_EXPLORER,
                        ModelBaseView.ID,
                        IPageLayout.ID_PROBLEM_VIEW,
                        IConsoleConstants.ID_CONSOLE_VIEW)),
                views.toString());
    }

    @Test
    void dialogsHaveNoHelpButtonThatLeadsNowhere() throws Exception {
        Workbench.await("the start to end", () -> !TrayDialog.isDialogHelpAvailable());
    }

    @Test
    void everyEntryOfTheNewMenuHasAWizard() {
        String[] shortcuts = Workbench.page().getNewWizardShortcuts();
        assertNotEquals(0, shortcuts.length);
        for (String id : shortcuts) {
            assertNotNull(PlatformUI.getWorkbench().getNewWizardRegistry().findWizard(id), id);
        }
    }
}
