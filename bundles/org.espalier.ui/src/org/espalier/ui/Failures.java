package org.espalier.ui;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.statushandlers.StatusManager;

/** Tells the user, and the log, that something they asked for has failed. */
public final class Failures {
    private Failures() {}

    public static void show(CoreException failure) {
        show(failure.getStatus());
    }

    public static void show(String message, Exception cause) {
        show(Status.error(message, cause));
    }

    private static void show(IStatus status) {
        StatusManager.getManager().handle(status, StatusManager.SHOW | StatusManager.LOG);
    }
}
