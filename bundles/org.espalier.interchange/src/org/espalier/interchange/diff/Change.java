package org.espalier.interchange.diff;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.espalier.interchange.parts.Part;

/**
 * One difference between two versions of a model.
 *
 * @param noun what has changed, such as "component"
 * @param detail which one, and how
 * @param before its place in the earlier text, if it was there
 * @param after its place in the later text, if it is there
 */
public record Change(
        Kind kind, String noun, String detail, Optional<Span> before, Optional<Span> after, List<Change> inside) {

    /** What happened. */
    public enum Kind {
        ADDED,
        REMOVED,
        RENAMED,
        CHANGED,
        /** A coupling has another end. */
        MOVED,
        REORDERED,
        /** Nothing but the changes inside. */
        ENCLOSES
    }

    /** A stretch of a text. */
    public record Span(int offset, int length) {
        static Optional<Span> of(Part part) {
            return Optional.of(new Span(part.start(), part.end() - part.start()));
        }
    }

    /** Such as "component added: inspector". */
    public String description() {
        String verb = kind == Kind.ENCLOSES ? "" : " " + kind.name().toLowerCase(Locale.ROOT);
        return noun + verb + (detail.isEmpty() ? "" : kind == Kind.ENCLOSES ? " " : ": ") + detail;
    }

    /** The description, and those of the changes inside, as indented lines with a sign before each. */
    public Stream<String> lines() {
        String sign = switch (kind) {
            case ADDED -> "+ ";
            case REMOVED -> "- ";
            case ENCLOSES -> "  ";
            case RENAMED, CHANGED, MOVED, REORDERED -> "~ ";
        };
        return Stream.concat(
                Stream.of(sign + description()),
                inside.stream().flatMap(Change::lines).map(line -> "  " + line));
    }
}
