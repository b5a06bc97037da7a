package org.espalier.diagram.animation;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.espalier.diagram.content.Content;
import org.espalier.diagram.content.Diagram;
import org.espalier.diagram.content.Edge;
import org.espalier.diagram.content.EdgeKind;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.content.NodeKind;
import org.espalier.diagram.content.Subject;
import org.espalier.diagram.content.Trait;
import org.espalier.lang.base.ModelBase;

/** Finds the couplings that messages have taken. A run only tells of their two ends, since the engine flattens the rest. */
public final class Traffic {
    private final Diagram diagram;
    private final ListMultimap<ItemId, Edge> leaving = LinkedListMultimap.create();
    private final Map<ItemId, List<String>> values = new LinkedHashMap<>();

    private Traffic(Diagram diagram) {
        this.diagram = diagram;
        diagram.edges().stream()
                .filter(edge -> edge.kind() == EdgeKind.COUPLING)
                .forEach(edge -> leaving.put(edge.source(), edge));
    }

    /** The values on each coupling, also within the components that a diagram may or may not have expanded. */
    public static Map<ItemId, List<String>> of(ModelBase base, Subject subject, List<Message> messages) {
        Set<ItemId> passed = messages.stream()
                .flatMap(message -> Stream.concat(message.sender().stream(), message.receivers().stream()))
                .flatMap(stop -> stop.way().stream())
                .collect(Collectors.toSet());
        return Content.of(base, subject, passed)
                .map(content -> {
                    Traffic traffic = new Traffic(content.diagram());
                    messages.forEach(traffic::add);
                    return traffic.values;
                })
                .orElse(Map.of());
    }

    private void add(Message message) {
        Set<ItemId> ends = message.receivers().stream().map(Message.Stop::id).collect(Collectors.toSet());
        Set<Edge> taken = new LinkedHashSet<>();
        message.sender()
                .ifPresentOrElse(
                        sender -> follow(sender.id(), true, ends, new HashSet<>(), taken),
                        () -> diagram.root()
                                .children(NodeKind.INPUT)
                                .forEach(input -> follow(input.id(), false, ends, new HashSet<>(), taken)));
        taken.forEach(edge ->
                values.computeIfAbsent(edge.id(), unused -> new ArrayList<>()).add(message.value()));
    }

    /**
     * Takes the couplings from a port that lead to a receiver. Where the message is certain to be, it also takes those
     * without a condition, whose receivers may be outside or still to act. Says whether a receiver was reached.
     */
    private boolean follow(ItemId port, boolean certain, Set<ItemId> ends, Set<ItemId> way, Set<Edge> taken) {
        boolean arrives = ends.contains(port);
        if (way.add(port)) {
            for (Edge edge : leaving.get(port)) {
                boolean always = certain && edge.label().isEmpty() && !edge.is(Trait.CONDITIONAL);
                boolean leadsThere = follow(edge.target(), always, ends, way, taken);
                if (always || leadsThere) {
                    taken.add(edge);
                }
                arrives |= leadsThere;
            }
            way.remove(port);
        }
        return arrives;
    }
}
