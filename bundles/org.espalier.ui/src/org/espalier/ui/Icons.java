package org.espalier.ui;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;

/** Finds the icons that a bundle keeps in its {@code icons} folder. */
public final class Icons {
    private Icons() {}

    public static ImageDescriptor of(Class<?> bundleMember, String name) {
        return ResourceLocator.imageDescriptorFromBundle(bundleMember, "icons/" + name + ".svg")
                .orElseThrow();
    }
}
