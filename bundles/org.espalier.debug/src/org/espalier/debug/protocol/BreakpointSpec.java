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
        BreakpointSpec plain;
        if (!parts.matches()) {
            plain = on(null, "", phrase);
        } else if (parts.group("time") != null) {
            plain = on(Kind.TIME, "", parts.group("time"));
        } else {
            plain = on(
                            Kind.valueOf(parts.group("kind").toUpperCase(Locale.ROOT)),
                            parts.group("model"),
                            parts.group("name"))
                    .in(parts.group("instance"));
        }
        return plain.when(condition, hitCondition);
    }

    public static BreakpointSpec atLine(String source, int line, int column) {
        return on(Kind.LINE, "", "").at(source, line, column);
    }

    /** One that has no place, and that nothing narrows. */
    public static BreakpointSpec on(Kind kind, String model, String name) {
        return new BreakpointSpec(kind, "", 0, 0, model, name, "", "", "");
    }

    public BreakpointSpec at(String newSource, int newLine, int newColumn) {
        return new BreakpointSpec(kind, newSource, newLine, newColumn, model, name, instance, condition, hitCondition);
    }

    public BreakpointSpec in(String paths) {
        return new BreakpointSpec(kind, source, line, column, model, name, paths, condition, hitCondition);
    }

    public BreakpointSpec when(String expression, String hits) {
        return new BreakpointSpec(kind, source, line, column, model, name, instance, expression, hits);
    }

    private static String orEmpty(String text) {
        return text == null ? "" : text.strip();
    }
}
