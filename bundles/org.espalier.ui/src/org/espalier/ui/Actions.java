package org.espalier.ui;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.resource.ImageDescriptor;

/** Makes the entries of menus and tool bars. */
public final class Actions {
    private Actions() {}

    public static IAction of(String text, ImageDescriptor icon, Runnable effect) {
        return new Action(text, icon) {
            @Override
            public void run() {
                effect.run();
            }
        };
    }

    public static IAction of(String text, Runnable effect) {
        return of(text, null, effect);
    }
}
