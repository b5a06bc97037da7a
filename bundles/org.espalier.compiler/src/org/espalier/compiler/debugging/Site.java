package org.espalier.compiler.debugging;

import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.espalier.lang.types.Type;

/**
 * A place in compiled code at which a debugger can stop.
 *
 * @param element the statement, expression, phase or block that it stands for
 * @param locals the variables whose values a visit brings, in order
 * @param writes the state variables that the code from here to the next site may change
 * @param leadsOn whether a stop can happen inside it, so that its locals must be known by then
 */
public record Site(
        int number, Kind kind, EObject element, Place place, List<Local> locals, Set<String> writes, boolean leadsOn) {
    /** When a site is passed. */
    public enum Kind {
        /** Before a statement or an expression. */
        STATEMENT,
        /** After a statement that may have changed a state variable. */
        WRITTEN,
        /** After a phase has been entered and its timer set. */
        ENTERED,
        /** At the closing brace of a handler that enters no phase. */
        END
    }

    /** A local variable, a function's parameter or a handler's message. */
    public record Local(String name, Type type) {}
}
