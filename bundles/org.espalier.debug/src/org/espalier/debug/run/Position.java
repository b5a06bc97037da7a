package org.espalier.debug.run;

/**
 * A moment of a run, which every replay passes.
 *
 * @param step is 0 while the model is built
 * @param point counts the {@link Point}s of the step from 1; 0 is before the step
 */
public record Position(long step, long point) implements Comparable<Position> {
    /** The first event of a run. */
    public static final Position START = new Position(1, 1);

    /** Where a step fails, after all its points. */
    public static Position failureOf(long step) {
        return new Position(step, Long.MAX_VALUE);
    }

    @Override
    public int compareTo(Position other) {
        return step != other.step ? Long.compare(step, other.step) : Long.compare(point, other.point);
    }

    public boolean isBefore(Position other) {
        return compareTo(other) < 0;
    }
}
