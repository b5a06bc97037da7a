package org.espalier.diagram.layout;

import java.util.Locale;
import org.espalier.diagram.content.Diagram;

/** A diagram is past the limits of the automatic layout. */
public final class TooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TooLargeException(Diagram diagram, String what, long count, int limit) {
        super(String.format(
                Locale.ROOT,
                "'%s' is too large to draw: it has %,d %s, and the limit is %,d",
                diagram.subject().name(),
                count,
                what,
                limit));
    }
}
