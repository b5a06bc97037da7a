package org.espalier.scene;

/** The room that some shapes take, and that of their feet. */
public record Extent(Bounds all, Bounds feet) {
    public static final Extent NONE = new Extent(Bounds.NONE, Bounds.NONE);

    /** Whether the ground has hills, or anything rests higher than another. */
    public boolean hasRelief() {
        return feet.size().z() > 0;
    }

    Extent with(Shape shape) {
        return new Extent(all.around(shape.extremes()), feet.around(shape.feet()));
    }
}
