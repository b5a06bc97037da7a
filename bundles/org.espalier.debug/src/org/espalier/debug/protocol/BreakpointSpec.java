package org.espalier.debug.protocol;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A breakpoint of any kind. A text that is left out is empty, and then narrows nothing.
 *
 * @param source a file's path, or the name of a source of the library
 * @param column 0 for the first statement of the line
 * @param model the name of the model that has the phase, the port or the variable
 * @param name of the phase, the port or the variable; or the time
 * @param instance the paths of the components that count
 * @param hitCondition {@code N}, {@code >= N} or {@code % N}
 */
public record BreakpointSpec(
        Kind kind,
        String source,
        int line,
        int column,
        String model,
        String name,
        String instance,
        String condition,
        String hitCondition) {
    private static final Pattern PHRASE = Pattern.compile(
            "(?<kind>phase|port|state)\\s+(?:(?<model>\\S+)\\.)?(?<name>[^\\s.]+)(?:\\s+in\\s+(?<instance>.+))?|time\\s+(?<time>\\S+)");

    /** What a breakpoint waits for. */
    public enum Kind {
        LINE,
        PHASE,
        PORT,
        STATE,
        TIME
    }

    public BreakpointSpec {
        source = orEmpty(source);
        model = orEmpty(model);
        name = orEmpty(name);
        instance = orEmpty(instance);
        condition = orEmpty(condition);
        hitCondition = orEmpty(hitCondition);
    }

    /** Reads such as {@code phase Server.busy in stage[1]} or {@code time 12.5}. One that it cannot read has no kind. */
    public static BreakpointSpec parse(String phrase, String condition, String hitCondition) {
        Matcher parts = PHRASE.matcher(orEmpty(phrase));
        if (!parts.matches()) {
            return new BreakpointSpec(null, "", 0, 0, "", phrase, "", condition, hitCondition);
        }
        return parts.group("time") != null
                ? new BreakpointSpec(Kind.TIME, "", 0, 0, "", parts.group("time"), "", condition, hitCondition)
                : new BreakpointSpec(
                        Kind.valueOf(parts.group("kind").toUpperCase(Locale.ROOT)),
                        "",
                        0,
                        0,
                        parts.group("model"),
                        parts.group("name"),
                        parts.group("instance"),
                        condition,
                        hitCondition);
    }

    private static String orEmpty(String text) {
        return text == null ? "" : text.strip();
    }
}
