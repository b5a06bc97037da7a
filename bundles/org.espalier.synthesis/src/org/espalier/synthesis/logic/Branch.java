package org.espalier.synthesis.logic;

import java.math.BigInteger;
import java.util.List;

/** Forks that do not depend on one another, and the number of ways to pass them all. */
record Branch(List<Fork> forks, BigInteger count) {
    static Branch of(List<Fork> forks) {
        return new Branch(List.copyOf(forks), product(forks));
    }

    /** By halves, which keeps the factors of each product about the same size. */
    private static BigInteger product(List<Fork> forks) {
        int half = forks.size() / 2;
        if (half == 0) {
            return forks.isEmpty() ? BigInteger.ONE : forks.get(0).count();
        }
        return product(forks.subList(0, half)).multiply(product(forks.subList(half, forks.size())));
    }
}
