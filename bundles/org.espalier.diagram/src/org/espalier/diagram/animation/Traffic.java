package org.espalier.diagram.animation;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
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
import org.espalier.lang.ide.launching.ParsedText;
import org.espalier.model.devs.ComponentReference;
import org.espalier.model.devs.Connection;

/** Finds the couplings that messages have taken. A run only tells of their two ends, since the engine flattens the rest. */
public final class Traffic {
    private final Content content;
    private final Diagram diagram;
    private final Function<String, Optional<String>> evaluator;
    private final ListMultimap<ItemId, Edge> leaving = LinkedListMultimap.create();
    private final Map<ItemId, List<String>> values = new LinkedHashMap<>();

    private Traffic(Content content, Function<String, Optional<String>> evaluator) {
        this.content = content;
        this.diagram = content.diagram();
        this.evaluator = evaluator;
        diagram.edges().stream()
                .filter(edge -> edge.kind() == EdgeKind.COUPLING)
                .forEach(edge -> leaving.put(edge.source(), edge));
    }

    /**
     * The values on each coupling, also within the components that a diagram may or may not have expanded.
     *
     * @param evaluator gives the value that an expression has in the coupled model's instance, if it has one
     */
    public static Map<ItemId, List<String>> of(
            ModelBase base, Subject subject, List<Message> messages, Function<String, Optional<String>> evaluator) {
        Set<ItemId> passed = messages.stream()
                .flatMap(message -> Stream.concat(message.sender().stream(), message.receivers().stream()))
                .flatMap(stop -> stop.way().stream())
                .collect(Collectors.toSet());
        return Content.of(base, subject, passed)
                .map(content -> {
                    Traffic traffic = new Traffic(content, evaluator);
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
                        sender -> follow(sender.id(), Optional.of(sender), ends, new HashSet<>(), taken),
                        () -> diagram.root()
                                .children(NodeKind.INPUT)
                                .forEach(input -> follow(input.id(), Optional.empty(), ends, new HashSet<>(), taken)));
        taken.forEach(edge ->
                values.computeIfAbsent(edge.id(), unused -> new ArrayList<>()).add(message.value()));
    }

    /**
     * Takes the couplings from a port that lead to a receiver. Says whether there was one.
     *
     * @param certain the sender, if its message is certain to be at the port; then the couplings that must take it count
     *     too, whose receivers may be outside or still to act
     */
    private boolean follow(
            ItemId port, Optional<Message.Stop> certain, Set<ItemId> ends, Set<ItemId> way, Set<Edge> taken) {
        boolean arrives = ends.contains(port);
        if (way.add(port)) {
            for (Edge edge : leaving.get(port)) {
                Optional<Message.Stop> always = certain.filter(sender -> mustTake(edge, sender));
                boolean leadsThere = follow(edge.target(), always, ends, way, taken);
                if (always.isPresent() || leadsThere) {
                    taken.add(edge);
                }
                arrives |= leadsThere;
            }
            way.remove(port);
        }
        return arrives;
    }

    private boolean mustTake(Edge edge, Message.Stop sender) {
        Connection connection = (Connection) content.elementOf(edge.id()).eContainer();
        ComponentReference from = connection.getSource().getOwner();
        if (connection.getGuard() != null || edge.is(Trait.CONDITIONAL)) {
            return false;
        }
        if (from == null || from.getIndices().isEmpty()) {
            return true;
        }
        String member = from.getIndices().stream()
                .map(index -> ParsedText.textOf(index).flatMap(evaluator).orElse("?"))
                .collect(Collectors.joining(",", from.getComponent().getName() + "[", "]."));
        return edge.holder().equals(ItemId.ROOT) && (sender.component() + ".").startsWith(member);
    }
}
