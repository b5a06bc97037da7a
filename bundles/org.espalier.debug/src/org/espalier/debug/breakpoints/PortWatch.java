package org.espalier.debug.breakpoints;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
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
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Entities;
import org.espalier.model.devs.Component;
import org.espalier.model.ses.Entity;

/** Waits for a message at a port of an atomic or a coupled model. */
final class PortWatch implements Watchpoint {
    private final Hierarchy hierarchy;
    private final DebugBuild build;
    private final String name;
    private final Set<Layout> owners = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Predicate<Model> instances;

    /** An entity that is pruned to a leaf becomes the leaf's model, so it is only known by the components that name it. */
    private final List<Component> ofEntities = new ArrayList<>();

    PortWatch(BreakpointSpec spec, Execution execution, Predicate<Model> instances) {
        this.build = execution.debuggee().build();
        this.hierarchy = execution.hierarchy();
        this.name = spec.name();
        this.instances = instances;
        Owners.named(spec.model(), execution).stream()
                .filter(layout -> layout.portTypes().containsKey(name))
                .forEach(owners::add);
        if (owners.isEmpty()) {
            throw Owners.lacking("port", spec);
        }
        for (Layout owner : owners) {
            if (owner.model() instanceof Entity entity) {
                Ancestors.within(Entities.structureOf(entity), Component.class).stream()
                        .filter(component -> Entities.of(component).equals(Optional.of(entity)))
                        .forEach(ofEntities::add);
            }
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
                && (isOfOwningModel(owner) || ofEntities.stream().anyMatch(component -> isMadeBy(component, owner)))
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

    private boolean isOfOwningModel(Model model) {
        return Hierarchy.layers(model).stream()
                .anyMatch(layer -> build.layoutOf(layer.getClass())
                        .filter(owners::contains)
                        .isPresent());
    }

    /** The class of an entity holds the aspects of its variants too, and those that it inherits. */
    private boolean isMadeBy(Component component, Model model) {
        Entity declaring = Ancestors.nearest(component, Entity.class).orElseThrow();
        return (model.name() + "[").startsWith(component.getName() + "[")
                && model.parent()
                                .flatMap(hierarchy::layoutOf)
                                .map(Layout::model)
                                .orElse(null)
                        instanceof Entity around
                && (Entities.heritageOf(declaring).contains(around)
                        || Entities.heritageOf(around).contains(declaring));
    }
}
