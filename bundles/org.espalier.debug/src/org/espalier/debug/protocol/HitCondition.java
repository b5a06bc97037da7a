package org.espalier.debug.protocol;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says which passes of a breakpoint stop the run: one, all from one on, or each so many. */
public record HitCondition(String operator, long count) {
    /** For a text that is not one. */
    public static final String ADVICE = "a hit count is N, >= N or % N, with a number from 1";

    private static final Pattern FORM = Pattern.compile("(==?|>=|%|)\\s*0*([1-9]\\d{0,17})");

    /** A blank one lets every pass stop. */
    public static Optional<HitCondition> parse(String text) {
        Matcher parts = FORM.matcher(text.isBlank() ? ">= 1" : text.strip());
        return parts.matches()
                ? Optional.of(new HitCondition(parts.group(1), Long.parseLong(parts.group(2))))
                : Optional.empty();
    }

    public boolean stopsAt(long pass) {
        return switch (operator) {
            case ">=" -> pass >= count;
            case "%" -> pass % count == 0;
            default -> pass == count;
        };
    }
}
