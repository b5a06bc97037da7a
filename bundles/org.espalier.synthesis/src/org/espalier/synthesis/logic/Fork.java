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
    private BigInteger[] waysBefore;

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

    /** The code that the way at a position takes. */
    int codeAt(BigInteger position) {
        BigInteger[] before = waysBefore();
        int low = 0;
        for (int high = branches.length; high - low > 1; ) {
            int middle = (low + high) >>> 1;
            if (before[middle].compareTo(position) <= 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** For each code, the number of ways that take a lower one. Only numbering designs needs them. */
    synchronized BigInteger[] waysBefore() {
        if (waysBefore == null) {
            waysBefore = new BigInteger[branches.length];
            BigInteger sum = BigInteger.ZERO;
            for (int code = 0; code < branches.length; code++) {
                waysBefore[code] = sum;
                sum = branches[code] == null ? sum : sum.add(branches[code].count());
            }
        }
        return waysBefore;
    }

    int[] codes() {
        return IntStream.range(0, branches.length)
                .filter(code -> branches[code] != null)
                .toArray();
    }
}
