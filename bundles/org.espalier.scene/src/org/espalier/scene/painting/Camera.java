package org.espalier.scene.painting;

import org.espalier.scene.Scene;

/**
 * Where a scene is seen from.
 *
 * @param azimuth in degrees, anticlockwise round the scene; at 0 the camera looks along the y axis
 * @param elevation in degrees above the ground; 90 gives the plan
 * @param zoom 1 shows all
 * @param shift of the scene's centre from that of the picture
 */
public record Camera(double azimuth, double elevation, double zoom, Pixel shift) {
    public static final double LOWEST = 0;
    public static final double HIGHEST = 90;
    public static final Camera PLAN = at(0, HIGHEST);
    public static final Camera OBLIQUE = at(20, 40);

    private static final double LEAST_ZOOM = 0.2;
    private static final double MOST_ZOOM = 200;

    public static Camera at(double azimuth, double elevation) {
        return new Camera(azimuth, elevation, 1, new Pixel(0, 0));
    }

    public static Camera suiting(Scene scene) {
        return scene.extent().hasRelief() ? OBLIQUE : PLAN;
    }

    public boolean showsPlan() {
        return elevation == HIGHEST && azimuth == 0;
    }

    public Camera turned(double round, double up) {
        return new Camera(
                Math.IEEEremainder(azimuth + round, 360),
                Math.max(LOWEST, Math.min(HIGHEST, elevation + up)),
                zoom,
                shift);
    }

    public Camera moved(double right, double down) {
        return new Camera(azimuth, elevation, zoom, new Pixel(shift.x() + right, shift.y() + down));
    }

    /** What is at this offset from the picture's centre stays there. */
    public Camera zoomed(double factor, Pixel fixed) {
        double next = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoom * factor));
        double growth = next / zoom;
        return new Camera(
                azimuth,
                elevation,
                next,
                new Pixel(fixed.x() + growth * (shift.x() - fixed.x()), fixed.y() + growth * (shift.y() - fixed.y())));
    }
}
