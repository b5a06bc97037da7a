package org.espalier.scene;

import java.util.stream.Stream;

/** A box along the axes. */
public record Bounds(Vector low, Vector high) {
    private static final double FAR = Double.POSITIVE_INFINITY;

    public static final Bounds NONE = new Bounds(new Vector(FAR, FAR, FAR), new Vector(-FAR, -FAR, -FAR));

    public boolean isEmpty() {
        return low.x() > high.x();
    }

    public Bounds around(Stream<Vector> points) {
        return points.filter(Vector::isFinite)
                .map(point -> new Bounds(point, point))
                .reduce(this, Bounds::around);
    }

    public Vector centre() {
        return isEmpty() ? new Vector(0, 0, 0) : low.plus(high).times(0.5);
    }

    public Vector size() {
        return isEmpty() ? new Vector(0, 0, 0) : high.minus(low);
    }

    private Bounds around(Bounds other) {
        return new Bounds(
                new Vector(
                        Math.min(low.x(), other.low.x()),
                        Math.min(low.y(), other.low.y()),
                        Math.min(low.z(), other.low.z())),
                new Vector(
                        Math.max(high.x(), other.high.x()),
                        Math.max(high.y(), other.high.y()),
                        Math.max(high.z(), other.high.z())));
    }
}
