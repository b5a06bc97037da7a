package org.espalier.diagram.drawing;

/** How a line is drawn. */
public record Stroke(Ink ink, double width, Dash dash) {
    /** The lengths of a pattern's strokes and gaps. */
    public enum Dash {
        SOLID,
        DASHED(6, 4),
        DASH_DOT(7, 3, 2, 3),
        DOTTED(2, 3);

        private final float[] pattern;

        Dash(float... pattern) {
            this.pattern = pattern;
        }

        public float[] pattern() {
            return pattern.clone();
        }
    }

    static Stroke thin(Ink ink) {
        return new Stroke(ink, 1.1, Dash.SOLID);
    }

    Stroke dashed(boolean isDashed) {
        return isDashed ? new Stroke(ink, width, Dash.DASHED) : this;
    }
}
