package org.espalier.debug.breakpoints;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Predicate;
import org.espalier.compiler.debugging.DebugBuild;
import org.espalier.compiler.debugging.Layout;
import org.espalier.debug.events.Event;
import org.espalier.debug.protocol.BreakpointSpec;
import org.espalier.debug.run.Briefly;
import org.espalier.debug.run.Execution;
import org.espalier.debug.run.Hierarchy;
import org.espalier.debug.run.Point;
import org.espalier.engine.Model;
import org.espalier.engine.Port;

/** Waits for a message at a port of an atomic or a coupled model. */
final class PortWatch implements Watchpoint {
    private final DebugBuild build;
    private final String name;
    private final Set<Layout> owners = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Predicate<Model> instances;

    PortWatch(BreakpointSpec spec, Execution execution, Predicate<Model> instances) {
        this.build = execution.debuggee().build();
        this.name = spec.name();
        this.instances = instances;
        Owners.named(spec.model(), execution).stream()
                .filter(layout -> layout.portTypes().containsKey(name))
                .forEach(owners::add);
        if (owners.isEmpty()) {
            throw Owners.lacking("port", spec);
        }
    }

    @Override
    public boolean firesAt(Point point) {
        return point instanceof Point.Passage<?> passage && picks(passage.owner(), passage.port());
    }

    @Override
    public boolean picksPorts() {
        return true;
    }

    @Override
    public boolean picks(Model owner, Port<?> port) {
        return port.name().equals(name)
                && Hierarchy.outer(owner) == owner
                && Hierarchy.layers(owner).stream()
                        .anyMatch(layer -> build.layoutOf(layer.getClass())
                                .filter(owners::contains)
                                .isPresent())
                && instances.test(owner);
    }

    @Override
    public Model subjectOf(Point point) {
        return ((Point.Passage<?>) point).owner();
    }

    @Override
    public String describe(Point point) {
        return "message " + subjectOf(point).name() + "."
                + Event.message(name, Briefly.of(((Point.Passage<?>) point).value()));
    }
}
