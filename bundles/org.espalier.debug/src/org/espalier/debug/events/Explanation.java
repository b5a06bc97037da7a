package org.espalier.debug.events;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * An event with its direct causes: first the messages in its bag, then its timer.
 *
 * @param causes empty for an input, which comes from outside
 */
public record Explanation(Event event, List<Cause> causes) {
    /**
     * One cause of an event.
     *
     * @param event its number, or 0 for the start of the run
     * @param link the coupling or the timer between the two, in words
     */
    public record Cause(long event, String link) {}

    /** Explains an event, then its first cause, and so on. */
    public static List<Explanation> chain(EventStore store, Optional<Event> first, int longest) {
        List<Explanation> chain = new ArrayList<>();
        for (Optional<Event> next = first; next.isPresent(); ) {
            List<Cause> causes = causesOf(next.get(), store);
            chain.add(new Explanation(next.get(), causes));
            next = causes.stream()
                    .findFirst()
                    .map(Cause::event)
                    .filter(id -> id > 0 && chain.size() < longest)
                    .flatMap(store::get);
        }
        return chain;
    }

    private static List<Cause> causesOf(Event event, EventStore store) {
        List<Cause> causes = new ArrayList<>();
        for (Event.Input input : event.inputs()) {
            causes.add(new Cause(
                    input.cause(), Event.message(input.port(), input.value()) + " came from " + input.from()));
        }
        if (event.kind().isTimed()) {
            long timer = store.timerOf(event);
            causes.add(new Cause(
                    timer, timer == 0 ? "its timer was set at the start" : "its timer was set by event " + timer));
        }
        if (event.cause() > 0) {
            causes.add(new Cause(event.cause(), "the message of event " + event.cause() + " asked for it"));
        }
        return causes;
    }
}
