package org.espalier.scene.painting;

import org.espalier.scene.Colour;

/** The colours around the figures. */
public enum Theme {
    LIGHT(0xffffff, 0x24292e),
    DARK(0x1e1f22, 0xdfe1e5);

    private final int background;
    private final int text;

    Theme(int background, int text) {
        this.background = background;
        this.text = text;
    }

    public int background() {
        return background;
    }

    public int text() {
        return text;
    }

    int rgb(Colour colour) {
        return colour.rgb(this == DARK);
    }

    /** So much of the second colour, from 0 to 1, and the rest of the first. */
    static int mix(int first, int second, double share) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |=
                    (int) Math.round((first >> shift & 0xff) * (1 - share) + (second >> shift & 0xff) * share) << shift;
        }
        return mixed;
    }
}
