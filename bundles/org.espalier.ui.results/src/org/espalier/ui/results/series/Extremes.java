package org.espalier.ui.results.series;

import java.util.ArrayList;
import java.util.List;
import org.espalier.ui.results.plot.Interval;

/**
 * A growing list of values that finds the least and the greatest finite ones of any stretch in logarithmic time. It
 * keeps those of each full block of values, of each full block of blocks, and so on.
 */
final class Extremes {
    private static final int BLOCK = 16;

    private record Level(Doubles lows, Doubles highs) {}

    private final Doubles values = new Doubles();
    private final List<Level> levels = new ArrayList<>(List.of(new Level(values, values)));

    double get(int index) {
        return values.get(index);
    }

    void add(double value) {
        values.add(value);
        for (int depth = 0; levels.get(depth).lows().size() % BLOCK == 0; depth++) {
            if (depth + 1 == levels.size()) {
                levels.add(new Level(new Doubles(), new Doubles()));
            }
            int end = levels.get(depth).lows().size();
            Interval block = scan(levels.get(depth), end - BLOCK, end);
            levels.get(depth + 1).lows().add(block.low());
            levels.get(depth + 1).highs().add(block.high());
        }
    }

    /** Of the values from index {@code from} up to, but not including, {@code to}. */
    Interval between(int from, int to) {
        return between(0, from, to);
    }

    private Interval between(int depth, int from, int to) {
        int firstBlock = (from + BLOCK - 1) / BLOCK;
        int endBlock = to / BLOCK;
        Level level = levels.get(depth);
        return firstBlock >= endBlock
                ? scan(level, from, to)
                : scan(level, from, firstBlock * BLOCK)
                        .including(between(depth + 1, firstBlock, endBlock))
                        .including(scan(level, endBlock * BLOCK, to));
    }

    private static Interval scan(Level level, int from, int to) {
        Interval extremes = Interval.EMPTY;
        for (int i = from; i < to; i++) {
            extremes = extremes.including(level.lows().get(i))
                    .including(level.highs().get(i));
        }
        return extremes;
    }
}
