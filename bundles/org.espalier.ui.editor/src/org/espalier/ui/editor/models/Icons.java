package org.espalier.ui.editor.models;

import java.util.Locale;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.espalier.lang.ide.names.Kind;

/** The icon of each kind of element. */
public final class Icons {

    private Icons() {}

    /** Only for the UI thread. The image lasts as long as the display. */
    public static Image of(Kind kind) {
        ImageRegistry registry = JFaceResources.getImageRegistry();
        String key = Icons.class.getName() + "." + kind;
        if (registry.getDescriptor(key) == null) {
            String path = "icons/" + kind.name().toLowerCase(Locale.ROOT) + ".svg";
            registry.put(
                    key,
                    ResourceLocator.imageDescriptorFromBundle(Icons.class, path).orElseThrow());
        }
        return registry.get(key);
    }
}
