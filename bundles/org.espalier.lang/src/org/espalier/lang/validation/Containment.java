package org.espalier.lang.validation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.eclipse.xtext.EcoreUtil2;
import org.espalier.lang.structure.Components;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.CoupledModel;

/** Finds coupled models that contain themselves whatever their parameters. Sound models are visited only once. */
final class Containment {
    private final Set<CoupledModel> finite = new HashSet<>();

    private record Visit(CoupledModel model, Iterator<Component> rest) {}

    /** The components of a model that lead back to it. */
    List<Component> endlessIn(CoupledModel model) {
        return unconditionalComponents(model).stream()
                .filter(component -> leadsTo(model, component))
                .toList();
    }

    private boolean leadsTo(CoupledModel whole, Component component) {
        Set<CoupledModel> seen = new HashSet<>();
        boolean metCycle = false;
        Deque<Visit> path =
                new ArrayDeque<>(List.of(new Visit(whole, List.of(component).iterator())));
        while (path.size() > 1 || path.peek().rest().hasNext()) {
            if (!path.peek().rest().hasNext()) {
                CoupledModel done = path.pop().model();
                if (!metCycle) {
                    finite.add(done);
                }
            } else if (Components.modelOf(path.peek().rest().next()).orElse(null) instanceof CoupledModel inner
                    && !finite.contains(inner)) {
                if (inner == whole) {
                    return true;
                }
                if (seen.add(inner)) {
                    path.push(new Visit(inner, unconditionalComponents(inner).iterator()));
                } else {
                    metCycle = true;
                }
            }
        }
        return false;
    }

    private static List<Component> unconditionalComponents(CoupledModel model) {
        return EcoreUtil2.typeSelect(model.getStatements(), Component.class).stream()
                .filter(component -> component.getIndices().isEmpty())
                .toList();
    }
}
