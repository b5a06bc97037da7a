package org.espalier.runtime.values;

import org.espalier.engine.ModelException;

/** The operators that can fail. Small, so that the JIT compiler inlines them. */
public final class Arithmetic {
    private Arithmetic() {}

    public static long add(long a, long b) {
        long sum = a + b;
        if (((a ^ sum) & (b ^ sum)) < 0) {
            throw overflow(a + " + " + b);
        }
        return sum;
    }

    public static long subtract(long a, long b) {
        long difference = a - b;
        if (((a ^ b) & (a ^ difference)) < 0) {
            throw overflow(a + " - " + b);
        }
        return difference;
    }

    public static long multiply(long a, long b) {
        long product = a * b;
        if (Math.multiplyHigh(a, b) != product >> 63) {
            throw overflow(a + " * " + b);
        }
        return product;
    }

    public static long negate(long a) {
        return subtract(0, a);
    }

    public static long divide(long a, long b) {
        requireDivisor(b == 0);
        if (b == -1 && a == Long.MIN_VALUE) {
            throw overflow(a + " / " + b);
        }
        return a / b;
    }

    public static double divide(double a, double b) {
        requireDivisor(b == 0);
        return a / b;
    }

    public static long remainder(long a, long b) {
        requireDivisor(b == 0);
        return a % b;
    }

    public static double remainder(double a, double b) {
        requireDivisor(b == 0);
        return a % b;
    }

    /** A real as it is kept inside other values, where -0 must equal 0. */
    public static Double box(double value) {
        return value + 0.0;
    }

    private static void requireDivisor(boolean isZero) {
        if (isZero) {
            throw new ModelException("division by zero");
        }
    }

    private static ModelException overflow(String operation) {
        return new ModelException("integer overflow: " + operation);
    }
}
