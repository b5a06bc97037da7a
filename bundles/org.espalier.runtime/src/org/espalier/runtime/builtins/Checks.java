package org.espalier.runtime.builtins;

import org.espalier.engine.ModelException;
import org.espalier.runtime.values.Printing;

/** Complaints about the arguments of built-in functions. */
final class Checks {
    private Checks() {}

    static void require(boolean holds, String rule, double value) {
        if (!holds) {
            throw new ModelException(rule + ", but got " + Printing.text(value));
        }
    }

    static void require(boolean holds, String rule, double first, double second) {
        if (!holds) {
            throw new ModelException(rule + ", but got " + Printing.text(first) + " and " + Printing.text(second));
        }
    }
}
