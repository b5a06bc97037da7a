package org.espalier.scene;

/** A point or a direction. Seen from above, x points right and y up; z is the height. */
public record Vector(double x, double y, double z) {
    public Vector plus(Vector other) {
        return new Vector(x + other.x, y + other.y, z + other.z);
    }

    public Vector minus(Vector other) {
        return plus(other.times(-1));
    }

    public Vector times(double factor) {
        return new Vector(factor * x, factor * y, factor * z);
    }

    public double dot(Vector other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vector cross(Vector other) {
        return new Vector(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public Vector raised(double height) {
        return new Vector(x, y, z + height);
    }

    /** At the same height. The angle is in radians, anticlockwise from the x axis. */
    public Vector towards(double angle, double distance) {
        return new Vector(x + distance * Math.cos(angle), y + distance * Math.sin(angle), z);
    }

    public boolean isFinite() {
        return Double.isFinite(x + y + z);
    }
}
