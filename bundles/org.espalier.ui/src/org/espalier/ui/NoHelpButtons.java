package org.espalier.ui;

import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.ui.IStartup;

/** The product has no help browser, so the question mark in its dialogs would do nothing. Another Eclipse keeps its own. */
public final class NoHelpButtons implements IStartup {
    @Override
    public void earlyStartup() {
        if (Platform.getProduct() != null && Platform.getProduct().getId().equals("org.espalier.ui.product")) {
            Background.onUiThread(() -> TrayDialog.setDialogHelpAvailable(false));
        }
    }
}
