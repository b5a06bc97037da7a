package org.espalier.diagram.layout;

/** A place, or a shift. The unit is a pixel at a zoom of 100 %, and y grows downwards. */
public record Point(double x, double y) {
    public static final Point ZERO = new Point(0, 0);

    public Point plus(Point shift) {
        return new Point(x + shift.x, y + shift.y);
    }

    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    public Point times(double factor) {
        return new Point(x * factor, y * factor);
    }

    public double distanceTo(Point other) {
        return Math.hypot(x - other.x, y - other.y);
    }

    /** The point at a distance from here on the way to another. */
    public Point towards(Point other, double distance) {
        double whole = distanceTo(other);
        return whole == 0 ? this : plus(other.minus(this).times(distance / whole));
    }
}
