package org.espalier.ui.editor.colouring;

import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;
import org.espalier.lang.ide.colouring.Span;
import org.espalier.lang.ide.colouring.Style;

/** How each style looks in the current theme. The colours are defined in plugin.xml and css/dark.css. */
final class Palette {
    private static final String PREFIX = "org.espalier.ui.editor.";

    private Palette() {}

    static boolean defines(String themeProperty) {
        return themeProperty.startsWith(PREFIX);
    }

    static StyleRange paint(Span span) {
        int font = switch (span.style()) {
            case KEYWORD -> SWT.BOLD;
            case CONSTANT -> SWT.ITALIC;
            default -> SWT.NORMAL;
        };
        return new StyleRange(span.start(), span.end() - span.start(), colour(span.style()), null, font);
    }

    private static Color colour(Style style) {
        String name = style == Style.DOC_COMMENT ? "docComment" : style.name().toLowerCase(Locale.ROOT);
        return PlatformUI.getWorkbench()
                .getThemeManager()
                .getCurrentTheme()
                .getColorRegistry()
                .get(PREFIX + name);
    }
}
