package org.espalier.debug.events;

import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Says which events are wanted. A part that is empty lets all pass.
 *
 * @param components a {@link PathPattern}
 * @param text must occur in a port, a value or a phase, in any case
 */
public record EventFilter(String components, Set<Event.Kind> kinds, String text) {
    public static final EventFilter ALL = new EventFilter("", Set.of(), "");

    public EventFilter {
        components = Objects.requireNonNullElse(components, "");
        kinds = Objects.requireNonNullElse(kinds, Set.of());
        text = Objects.requireNonNullElse(text, "");
    }

    /** All three parts together. */
    public Predicate<Event> asPredicate() {
        PathPattern paths = PathPattern.withContents(components);
        return event -> keeps(event.kind()) && paths.matches(event.component()) && findsTextIn(event);
    }

    public boolean keeps(Event.Kind kind) {
        return kinds.isEmpty() || kinds.contains(kind);
    }

    public boolean findsTextIn(Event event) {
        return text.isEmpty()
                || (event.messages() + " " + event.phase())
                        .toLowerCase(Locale.ROOT)
                        .contains(text.toLowerCase(Locale.ROOT));
    }
}
