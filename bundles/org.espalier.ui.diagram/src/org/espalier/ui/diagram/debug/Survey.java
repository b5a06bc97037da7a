package org.espalier.ui.diagram.debug;

import com.google.common.base.Ascii;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.espalier.debug.events.Agenda;
import org.espalier.debug.events.Event;
import org.espalier.debug.events.EventFilter;
import org.espalier.debug.events.EventQuery;
import org.espalier.debug.protocol.ComponentInfo;
import org.espalier.debug.protocol.Moment;
import org.espalier.debug.protocol.SimulationServer;
import org.espalier.diagram.animation.Message;
import org.espalier.diagram.animation.Traffic;
import org.espalier.diagram.content.Diagram;
import org.espalier.diagram.content.DiagramKind;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.content.Node;
import org.espalier.ui.debugger.model.Answers;
import org.espalier.ui.debugger.model.SimulationTarget;
import org.espalier.ui.debugger.model.SimulationValue;
import org.espalier.ui.editor.models.EditedText;

/** Asks a run what an instance is doing, in the terms of a diagram. Not for the UI thread. */
final class Survey {
    private static final int MOST_EVENTS = 500;
    private static final int LONGEST_VALUE = 28;

    private final SimulationTarget target;
    private final Moment moment;
    private final Diagram diagram;
    private final ComponentInfo instance;
    private final Map<ItemId, String> tags = new LinkedHashMap<>();
    private final Set<ItemId> active = new LinkedHashSet<>();

    Survey(SimulationTarget target, Moment moment, Diagram diagram, ComponentInfo instance) {
        this.target = target;
        this.moment = moment;
        this.diagram = diagram;
        this.instance = instance;
    }

    Activity take(EditedText text) throws CoreException {
        List<Event> events = eventsOfThisStep();
        Set<ItemId> imminent = Set.of();
        if (diagram.kind() == DiagramKind.ATOMIC) {
            surveyAtomic(events.stream()
                    .filter(event -> event.component().equals(instance.path()))
                    .toList());
        } else {
            surveyComponents(diagram.root(), instance.path());
            boxOf(moment.component()).ifPresent(active::add);
            List<Message> messages = messagesIn(events);
            text.ask((base, source) -> Traffic.of(base, diagram.subject(), messages, this::valueOf))
                    .forEach(this::showValues);
            imminent = imminent();
        }
        return new Activity(instance.path(), moment.time(), tags, active, imminent);
    }

    /** Up to the present one. A run that has gone back knows later ones too. */
    private List<Event> eventsOfThisStep() {
        EventQuery query =
                new EventQuery(Math.min(moment.event(), moment.lastEvent()), true, MOST_EVENTS, EventFilter.ALL);
        Map<Long, Event> events = new TreeMap<>();
        Stream.concat(
                        Stream.ofNullable(moment.current()),
                        Answers.await(target.ask(server -> server.events(query))).stream()
                                .flatMap(page -> page.events().stream()))
                .filter(event -> event.step() == moment.step() && event.id() <= moment.event())
                .forEach(event -> events.putIfAbsent(event.id(), event));
        return List.copyOf(events.values());
    }

    private void surveyAtomic(List<Event> own) {
        ItemId phase = ItemId.ROOT.child(instance.phase());
        active.add(phase);
        tags.put(phase, instance.next().isEmpty() ? "passive" : "until " + instance.next());
        ListMultimap<ItemId, String> values = LinkedListMultimap.create();
        for (Event event : own) {
            if (event.kind() == Event.Kind.SEND) {
                values.put(ItemId.ROOT.port(event.port()), event.value());
            }
            event.inputs().forEach(input -> values.put(ItemId.ROOT.port(input.port()), input.value()));
        }
        Multimaps.asMap(values).forEach(this::showValues);
    }

    /** A family's tag counts its members by phase. An expanded family shows the member that acts, or else its first. */
    private void surveyComponents(Node frame, String path) {
        List<ComponentInfo> children = new Instances(target)
                .at(path, Instances.MOST)
                .map(SimulationServer.Components::children)
                .orElse(List.of());
        Map<ItemId, List<ComponentInfo>> families = children.stream()
                .collect(Collectors.groupingBy(child ->
                        frame.id().child(ItemId.along(child.name()).get(0).path())));
        for (Node box : frame.freeChildren()) {
            List<ComponentInfo> members = families.getOrDefault(box.id(), List.of());
            if (members.isEmpty()) {
                continue;
            }
            ComponentInfo first = members.get(0);
            if (box.isContainer()) {
                surveyComponents(
                        box,
                        members.stream()
                                .map(ComponentInfo::path)
                                .filter(member -> (moment.component() + ".").startsWith(member + "."))
                                .findFirst()
                                .orElse(first.path()));
            } else if (!first.phase().isEmpty()) {
                tags.put(
                        box.id(),
                        members.size() == 1
                                ? first.phase() + (first.next().isEmpty() ? "" : " until " + first.next())
                                : census(members) + (children.size() == Instances.MOST ? ", …" : ""));
            }
        }
    }

    private List<Message> messagesIn(List<Event> events) {
        ListMultimap<Long, Message.Stop> receivers = LinkedListMultimap.create();
        Map<Long, String> values = new LinkedHashMap<>();
        Map<Long, Message.Stop> senders = new HashMap<>();
        for (Event event : events) {
            within(event.component()).ifPresent(path -> {
                if (event.kind() == Event.Kind.SEND) {
                    senders.put(event.id(), new Message.Stop(path, event.port()));
                    values.put(event.id(), event.value());
                }
                for (Event.Input input : event.inputs()) {
                    receivers.put(input.cause(), new Message.Stop(path, input.port()));
                    values.putIfAbsent(input.cause(), input.value());
                }
            });
        }
        return values.keySet().stream()
                .map(id -> new Message(values.get(id), Optional.ofNullable(senders.get(id)), receivers.get(id)))
                .toList();
    }

    private Set<ItemId> imminent() {
        List<Agenda.Entry> due = Answers.await(
                        target.ask(server -> server.agenda(new SimulationServer.Count(MOST_EVENTS))))
                .map(Agenda::entries)
                .orElse(List.of());
        return due.stream()
                .takeWhile(entry -> entry.time().equals(due.get(0).time()))
                .filter(entry -> entry.kind() != Event.Kind.INPUT)
                .flatMap(entry -> boxOf(entry.component()).stream())
                .collect(Collectors.toSet());
    }

    private Optional<String> valueOf(String expression) {
        return Answers.await(target.thread().frameOf(instance.path()).thenCompose(frame -> frame.evaluate(expression)))
                .map(SimulationValue::getValueString);
    }

    private void showValues(ItemId item, List<String> values) {
        String first = values.get(0).isEmpty() ? "signal" : Ascii.truncate(values.get(0), LONGEST_VALUE, "…");
        active.add(item);
        tags.put(item, first + (values.size() == 1 ? "" : " and " + (values.size() - 1) + " more"));
    }

    /** The innermost box of the diagram that holds a component. */
    private Optional<ItemId> boxOf(String path) {
        return within(path).stream()
                .flatMap(inner -> ItemId.along(inner).stream())
                .filter(id -> diagram.find(id).isPresent())
                .reduce((outer, inner) -> inner);
    }

    private Optional<String> within(String path) {
        return Optional.of(path)
                .filter(inner -> inner.startsWith(instance.path() + "."))
                .map(inner -> inner.substring(instance.path().length() + 1));
    }

    private static String census(List<ComponentInfo> members) {
        return members.stream()
                .collect(Collectors.groupingBy(ComponentInfo::phase, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(phase -> phase.getValue() + " " + phase.getKey())
                .collect(Collectors.joining(", "));
    }
}
