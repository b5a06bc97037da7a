package org.espalier.ui.debug.settings;

import java.util.Optional;
import java.util.regex.Pattern;

/** What may be typed into a field. */
public enum Form {
    /** One of several names, which are offered. */
    NAME(".*", ""),
    SWITCH(".*", ""),
    TIME("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?", "a number, zero or more"),
    POSITIVE("(?=[0.]*[1-9])" + TIME.pattern, "a number above zero"),
    WHOLE("-?\\d+", "a whole number"),
    COUNT("0*[1-9]\\d*", "a whole number, 1 or more"),
    PATH("(?![/\\\\~]|[A-Za-z]:).*", "relative to the project, or begin with a variable such as ${env_var:HOME}"),
    /** A path on each line. */
    PATHS(PATH.pattern.pattern(), PATH.demand),
    /** Any text on each line. */
    LINES(".*", "");

    private final Pattern pattern;
    private final String demand;

    Form(String pattern, String demand) {
        this.pattern = Pattern.compile(pattern);
        this.demand = demand;
    }

    public boolean hasLines() {
        return this == PATHS || this == LINES;
    }

    public boolean isPath() {
        return this == PATH || this == PATHS;
    }

    /** What a value must be, if this one is not. */
    Optional<String> unmetDemand(String value) {
        return pattern.matcher(value).matches() ? Optional.empty() : Optional.of(demand);
    }
}
