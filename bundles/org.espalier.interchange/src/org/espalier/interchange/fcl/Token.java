package org.espalier.interchange.fcl;

import java.util.Locale;
import org.espalier.interchange.importing.Draft;

/** A word, a number or a symbol of FCL. Keywords ignore case. */
record Token(Kind kind, String text, Draft.Origin origin) {
    enum Kind {
        WORD,
        NUMBER,
        SYMBOL,
        END
    }

    boolean is(String keyword) {
        return text.equalsIgnoreCase(keyword);
    }

    String keyword() {
        return text.toUpperCase(Locale.ROOT);
    }

    FclException error(String message) {
        return new FclException(origin, message);
    }

    FclException unexpected(String wanted) {
        return error(
                "expected " + wanted + ", but found " + (kind == Kind.END ? "the end of the file" : "'" + text + "'"));
    }
}
