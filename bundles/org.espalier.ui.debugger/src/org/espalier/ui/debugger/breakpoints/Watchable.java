package org.espalier.ui.debugger.breakpoints;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.espalier.debug.protocol.BreakpointSpec;
import org.espalier.lang.base.ModelBase;
import org.espalier.model.devs.Phase;
import org.espalier.model.devs.Port;
import org.espalier.model.devs.StateVariable;
import org.espalier.model.expressions.Declaration;
import org.espalier.model.expressions.NamedElement;

/** The elements that a breakpoint watches by name, wherever in the text they are used. */
public final class Watchable {
    private Watchable() {}

    /** Empty for all but a phase, a port or a state variable. */
    public static Optional<BreakpointSpec> breakpointOn(EObject element) {
        return element instanceof NamedElement named
                        && named.getName() != null
                        && named.eContainer() instanceof Declaration model
                ? kindOf(named).map(kind -> BreakpointSpec.on(kind, ModelBase.qualifiedName(model), named.getName()))
                : Optional.empty();
    }

    private static Optional<BreakpointSpec.Kind> kindOf(NamedElement element) {
        if (element instanceof Phase) {
            return Optional.of(BreakpointSpec.Kind.PHASE);
        }
        if (element instanceof Port) {
            return Optional.of(BreakpointSpec.Kind.PORT);
        }
        return element instanceof StateVariable ? Optional.of(BreakpointSpec.Kind.STATE) : Optional.empty();
    }
}
