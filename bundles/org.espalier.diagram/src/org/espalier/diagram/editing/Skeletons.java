package org.espalier.diagram.editing;

import org.espalier.lang.base.ModelBase;
import org.espalier.lang.ide.names.FreeNames;
import org.espalier.lang.ide.text.Edit;
import org.espalier.lang.ide.text.Lines;

/** The least that each kind of model needs to be free of errors. */
final class Skeletons {
    private Skeletons() {}

    static String atomic(String name) {
        return "atomic " + name + " {\n  phase idle\n}";
    }

    static String coupled(String name) {
        return "coupled " + name + " {\n}";
    }

    static String ses(String name) {
        return "ses " + name + " {\n  entity Root\n}";
    }

    static String architecture(String name) {
        return "architecture " + name + " {\n  processor node: general\n}";
    }

    /** A name that no source has, even in a comment, so that it can hide nothing. */
    static String freeName(ModelBase base, String wish) {
        return FreeNames.avoiding(name -> base.sources().stream().anyMatch(source -> source.mentions(name)), wish);
    }

    static Edit atEndOf(String text, String declaration) {
        String gap = text.isBlank() ? "" : Lines.isBreak(text.charAt(text.length() - 1)) ? "\n" : "\n\n";
        return Edit.insert(text.length(), (gap + declaration + "\n").replace("\n", Lines.ending(text)));
    }
}
