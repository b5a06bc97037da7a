package org.espalier.synthesis.logic;

import java.math.BigInteger;
import java.util.stream.IntStream;

/** A choice, and for each of its codes what remains to be chosen. Forks are shared, so they compare by identity. */
final class Fork {
    /** Higher than that of every fork below it. */
    final int serial;

    final Choice choice;

    /** Null for a code that leads to no design. */
    final Branch[] branches;

    private final BigInteger count;

    Fork(int serial, Choice choice, Branch[] branches) {
        this.serial = serial;
        this.choice = choice;
        this.branches = branches;
        BigInteger sum = BigInteger.ZERO;
        for (Branch branch : branches) {
            sum = branch == null ? sum : sum.add(branch.count());
        }
        this.count = sum;
    }

    BigInteger count() {
        return count;
    }

    int[] codes() {
        return IntStream.range(0, branches.length)
                .filter(code -> branches[code] != null)
                .toArray();
    }
}
