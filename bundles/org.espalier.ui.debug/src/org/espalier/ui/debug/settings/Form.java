package org.espalier.ui.debug.settings;

import java.util.Optional;
import java.util.regex.Pattern;

/** What may be typed into a field. */
public enum Form {
    /** One of several names, which are offered. */
    NAME(".*", ""),
    SWITCH(".*", ""),
    TIME("(\\d[\\d_]*\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?", "a number, zero or more"),
    POSITIVE("(?=[0.]*[1-9])(?!.*_)" + TIME.pattern, "a number above zero"),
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

    public boolean accepts(String value) {
        return pattern.matcher(value).matches();
    }

    /** What a value must be, if this one is not. */
    Optional<String> unmetDemand(String value) {
        return accepts(value) ? Optional.empty() : Optional.of(demand);
    }
}
