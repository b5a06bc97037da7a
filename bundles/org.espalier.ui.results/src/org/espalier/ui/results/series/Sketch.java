package org.espalier.ui.results.series;

import java.util.List;
import org.espalier.ui.results.plot.Interval;

/**
 * All that can be seen of a series in a row of pixels, whatever its number of points.
 *
 * @param before the value that holds at the left edge, or NaN
 * @param columns the pixel columns in which there are points, from left to right
 */
public record Sketch(double before, List<Column> columns) {

    /** The extremes of the points in one pixel column, and the value that holds after it. */
    public record Column(int x, Interval values, double last) {}

    public Interval values() {
        return columns.stream().map(Column::values).reduce(Interval.EMPTY.including(before), Interval::including);
    }
}
