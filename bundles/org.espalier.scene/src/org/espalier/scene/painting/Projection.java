package org.espalier.scene.painting;

import java.util.List;
import org.espalier.scene.Bounds;
import org.espalier.scene.Vector;

/** Maps a scene onto a picture without perspective, so that equal lengths look equal everywhere. */
public final class Projection {
    private static final double FILLED = 0.94;

    private final Vector centre;
    private final Vector right;
    private final Vector up;
    private final Vector towardsCamera;
    private final Pixel middle;
    private final double scale;

    public Projection(Camera camera, Bounds bounds, int width, int height) {
        double azimuth = Math.toRadians(camera.azimuth());
        double elevation = Math.toRadians(camera.elevation());
        centre = bounds.centre();
        right = new Vector(Math.cos(azimuth), Math.sin(azimuth), 0);
        towardsCamera =
                new Vector(right.y(), -right.x(), 0).times(Math.cos(elevation)).raised(Math.sin(elevation));
        up = towardsCamera.cross(right);
        middle = new Pixel(
                width / 2.0 + camera.shift().x(), height / 2.0 + camera.shift().y());
        double fitting = Math.min(width / extent(bounds.size(), right), height / extent(bounds.size(), up));
        scale = FILLED * camera.zoom() * (fitting < Float.MAX_VALUE ? fitting : 1);
    }

    public Pixel of(Vector point) {
        Vector offset = point.minus(centre);
        return new Pixel(middle.x() + scale * offset.dot(right), middle.y() - scale * offset.dot(up));
    }

    public List<Pixel> of(List<Vector> points) {
        return points.stream().map(this::of).toList();
    }

    /** The pixels for a unit of length. */
    double scale() {
        return scale;
    }

    /** Greater for what is nearer to the camera. */
    double nearness(List<Vector> points) {
        return points.stream().mapToDouble(towardsCamera::dot).average().orElse(0);
    }

    private static double extent(Vector size, Vector axis) {
        return size.x() * Math.abs(axis.x()) + size.y() * Math.abs(axis.y()) + size.z() * Math.abs(axis.z());
    }
}
