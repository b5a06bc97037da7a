package org.espalier.engine;

/** Says which members of a {@link Family} are next to one another. */
public final class Neighborhood {
    enum Shape {
        MOORE,
        VON_NEUMANN,
        HYPERCUBE
    }

    final Shape shape;
    final boolean wraps;
    final long radius;

    private Neighborhood(Shape shape, boolean wraps, long radius) {
        if (radius < 1) {
            throw new ModelException("a neighborhood's radius must be at least 1, but is " + radius);
        }
        this.shape = shape;
        this.wraps = wraps;
        this.radius = radius;
    }

    /** Members none of whose indices differ by more than the radius. With wrapping, opposite edges touch. */
    public static Neighborhood moore(boolean wrap, long radius) {
        return new Neighborhood(Shape.MOORE, wrap, radius);
    }

    /** Members whose indices differ by at most the radius in all. With wrapping, opposite edges touch. */
    public static Neighborhood vonNeumann(boolean wrap, long radius) {
        return new Neighborhood(Shape.VON_NEUMANN, wrap, radius);
    }

    /** Members whose indices differ in one bit. */
    public static Neighborhood hypercube() {
        return new Neighborhood(Shape.HYPERCUBE, false, 1);
    }
}
