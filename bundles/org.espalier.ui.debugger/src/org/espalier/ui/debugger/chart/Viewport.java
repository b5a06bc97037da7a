package org.espalier.ui.debugger.chart;

/**
 * Where the units and the lanes of a chart lie on its canvas.
 *
 * @param gutter the width of the lifelines' names
 * @param line the height of a line of text
 * @param unit pixels for each unit
 */
record Viewport(int gutter, int line, double unit, int scrolledX, int scrolledY) {
    /** Graphics libraries misdraw what lies very far outside. */
    private static final int FARTHEST = 20_000;

    int header() {
        return line + 6;
    }

    int laneHeight() {
        return 2 * line + 4;
    }

    int x(double position) {
        return (int) Math.max(-FARTHEST, Math.min(FARTHEST, gutter + (position + 1) * unit - scrolledX));
    }

    /** Of the lifeline, which leaves room above for the names of phases. */
    int y(int lane) {
        return Math.max(-FARTHEST, Math.min(FARTHEST, header() + lane * laneHeight() + line + line / 2 - scrolledY));
    }

    double positionAt(int x) {
        return (x + scrolledX - gutter) / unit - 1;
    }

    int laneAt(int y) {
        return Math.floorDiv(y + scrolledY - header() - line / 4, laneHeight());
    }
}
