package org.espalier.ui.pruning;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.espalier.lang.ide.pruning.Sheet;

/** The pictures of the pruning editor. */
enum Icon {
    PART,
    CHOICE,
    OPEN,
    CHOSEN,
    FORCED,
    FORBIDDEN,
    REFINE,
    RUN;

    private final ImageDescriptor descriptor = ResourceLocator.imageDescriptorFromBundle(
                    Icon.class, "icons/" + name().toLowerCase(Locale.ROOT) + ".svg")
            .orElseThrow();

    static Icon of(Sheet.Row row) {
        if (row instanceof Sheet.Option option) {
            return switch (option.state()) {
                case OPEN -> OPEN;
                case CHOSEN -> CHOSEN;
                case FORCED -> FORCED;
                case FORBIDDEN -> FORBIDDEN;
            };
        }
        return row instanceof Sheet.Component ? PART : CHOICE;
    }

    ImageDescriptor descriptor() {
        return descriptor;
    }
}
