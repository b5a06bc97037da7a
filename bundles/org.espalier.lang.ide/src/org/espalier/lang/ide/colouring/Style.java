package org.espalier.lang.ide.colouring;

import java.util.Optional;
import org.espalier.lang.ide.names.Kind;

/** The kinds of text that an editor sets apart. A theme gives each its colour. */
public enum Style {
    KEYWORD,
    NUMBER,
    TEXT,
    COMMENT,
    DOC_COMMENT,
    MODEL,
    TYPE,
    FUNCTION,
    CONSTANT,
    PARAMETER,
    STATE,
    PORT,
    PHASE,
    COMPONENT;

    /** The style of a name. Local variables and fields are plain. */
    static Optional<Style> of(Kind kind) {
        return Optional.ofNullable(
                switch (kind) {
                    case ATOMIC, COUPLED, STRUCTURE, ENTITY, STUDY, TEST -> MODEL;
                    case TYPE -> TYPE;
                    case FUNCTION -> FUNCTION;
                    case CONSTANT, CASE -> CONSTANT;
                    case PARAMETER, CHOICE -> PARAMETER;
                    case STATE, MEASURE -> STATE;
                    case INPUT, OUTPUT -> PORT;
                    case PHASE -> PHASE;
                    case COMPONENT -> COMPONENT;
                    default -> null;
                });
    }
}
