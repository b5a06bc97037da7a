package org.espalier.debug.breakpoints;

import java.util.List;
import org.espalier.compiler.debugging.Layout;
import org.espalier.debug.protocol.BreakpointSpec;
import org.espalier.debug.run.Execution;
import org.espalier.debug.run.Refusal;
import org.espalier.lang.base.ModelBase;

/** The models that a breakpoint on a phase, a port or a variable may be about. */
final class Owners {
    private Owners() {}

    /** Those of the run that have a name, simple or in full. An empty one stands for all. */
    static List<Layout> named(String name, Execution execution) {
        List<Layout> layouts = execution.debuggee().build().layouts().stream()
                .filter(layout -> name.isEmpty()
                        || layout.model().getName().equals(name)
                        || ModelBase.qualifiedName(layout.model()).equals(name))
                .toList();
        if (layouts.isEmpty()) {
            throw new Refusal("this run has no model '" + name + "'");
        }
        return layouts;
    }

    static Refusal lacking(String noun, BreakpointSpec spec) {
        return new Refusal((spec.model().isEmpty() ? "no model of this run has a " : "'" + spec.model() + "' has no ")
                + noun + " '" + spec.name() + "'");
    }
}
