package org.espalier.study.measuring;

/** Takes one measure during one run. */
public interface Tally {
    /** Ticks never go back. */
    void add(long tick, double value);

    /** The statistic as of a tick. NaN if there is nothing to make it of. */
    double valueAt(long tick);
}
