package org.espalier.interchange.merge;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Something as the common ancestor has it, and as the two sides do. */
public record Versions<T>(T base, T ours, T theirs) {

    static <T> Versions<T> of(Function<Version, T> value) {
        return new Versions<>(value.apply(Version.BASE), value.apply(Version.OURS), value.apply(Version.THEIRS));
    }

    public <R> Versions<R> map(Function<T, R> function) {
        return of(version -> function.apply(get(version)));
    }

    public Stream<T> stream() {
        return Stream.of(base, ours, theirs);
    }

    /** The changed value. If both sides changed it, ours. */
    public T preferChanged() {
        return ours.equals(base) ? theirs : ours;
    }

    T get(Version version) {
        return switch (version) {
            case BASE -> base;
            case OURS -> ours;
            case THEIRS -> theirs;
        };
    }

    /** The side whose value stands, or nothing if both changed it, and differently. */
    Optional<Version> prevailingSide() {
        if (ours.equals(theirs) || theirs.equals(base)) {
            return Optional.of(Version.OURS);
        }
        return ours.equals(base) ? Optional.of(Version.THEIRS) : Optional.empty();
    }
}
