package org.espalier.ui;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;

/** Finds the icons that a bundle keeps in its {@code icons} folder. */
public final class Icons {
    private Icons() {}

    public static ImageDescriptor of(Class<?> bundleMember, String name) {
        return ResourceLocator.imageDescriptorFromBundle(bundleMember, "icons/" + name + ".svg")
                .orElseThrow();
    }

    /** The icon named after a constant, such as {@code multi-aspect} for {@code MULTI_ASPECT}. */
    public static ImageDescriptor of(Class<?> bundleMember, Enum<?> constant) {
        return of(bundleMember, constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
}
