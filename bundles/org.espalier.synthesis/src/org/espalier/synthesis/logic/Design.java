package org.espalier.synthesis.logic;

import java.util.Arrays;
import java.util.Optional;
import org.espalier.synthesis.values.Value;

/**
 * One member of a family. Its arrays must not be changed.
 *
 * @param codes for each {@link Choice}, by its number
 * @param shares for each continuous factor, how far it is from its low end to its high end
 */
public record Design(int[] codes, double[] shares) {
    public Design(int[] codes) {
        this(codes, new double[0]);
    }

    /** Empty if the design has no part that offers the choice. */
    public Optional<Value> valueOf(Choice choice) {
        return choice.valueOf(codes[choice.number()]);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Design design
                && Arrays.equals(codes, design.codes)
                && Arrays.equals(shares, design.shares);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(codes) + Arrays.hashCode(shares);
    }
}
