package org.espalier.ui.diagram.debug;

import com.google.common.collect.Iterables;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.espalier.debug.protocol.ComponentInfo;
import org.espalier.debug.protocol.SimulationServer;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.content.Subject;
import org.espalier.ui.debugger.model.Answers;
import org.espalier.ui.debugger.model.SimulationTarget;

/** Finds an instance of a model in a run that stands still. It waits for the run's answers, so it is not for the UI thread. */
final class Instances {
    /** A huge model is neither searched nor counted to its end. */
    static final int MOST = 2000;

    private final SimulationTarget target;

    Instances(SimulationTarget target) {
        this.target = target;
    }

    /** A component with its first children; empty if it is gone, or the run has moved on. */
    Optional<SimulationServer.Components> at(String path, int children) {
        return Answers.await(target.ask(server -> server.components(new SimulationServer.Children(path, 0, children))));
    }

    /**
     * The innermost instance on the way to one of some components, or else the first in the run.
     *
     * @param entered the components that the user has drilled into, with which the instance's path must end
     */
    Optional<ComponentInfo> find(Subject subject, List<ItemId> entered, List<String> near) {
        // The instances of an aspect are those of its entity.
        String model = subject.names().get(subject.names().size() > 1 ? 1 : 0);
        String ending = entered.stream().map(id -> "." + id).collect(Collectors.joining());
        Predicate<ComponentInfo> fits = component -> component.type().equals(model)
                && Iterables.getLast(ItemId.along(component.path()), ItemId.ROOT)
                        .path()
                        .endsWith(ending);
        return near.stream()
                .flatMap(path -> Stream.iterate(
                        path,
                        outer -> !outer.isEmpty(),
                        inner -> inner.substring(0, Math.max(0, inner.lastIndexOf('.')))))
                .flatMap(path -> at(path, 0).stream())
                .map(SimulationServer.Components::component)
                .filter(fits)
                .findFirst()
                .or(() -> search(fits));
    }

    private Optional<ComponentInfo> search(Predicate<ComponentInfo> fits) {
        Deque<ComponentInfo> pending = new ArrayDeque<>();
        Set<String> opened = new HashSet<>();
        at("", 0).ifPresent(root -> pending.add(root.component()));
        while (!pending.isEmpty() && opened.size() < MOST && !fits.test(pending.peek())) {
            ComponentInfo next = pending.remove();
            // The members of a family are alike, so one of them will do.
            if (next.children() > 0
                    && opened.add(Iterables.getLast(ItemId.along(next.path())).path())) {
                at(next.path(), MOST).ifPresent(found -> pending.addAll(found.children()));
            }
        }
        return Optional.ofNullable(pending.peek()).filter(fits);
    }
}
