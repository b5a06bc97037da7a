package org.espalier.runtime.builtins;

import org.espalier.engine.ModelException;
import org.espalier.runtime.values.Arithmetic;
import org.espalier.runtime.values.Printing;

/** Implements {@code math.devs}, with {@link StrictMath} so that every machine gets the same bits. */
public final class MathFunctions {
    public static final double PI = Math.PI;
    public static final double INFINITY = Double.POSITIVE_INFINITY;

    private MathFunctions() {}

    public static long toInt(double x) {
        if (!(x >= -0x1p63 && x < 0x1p63)) {
            throw new ModelException(Printing.text(x) + " does not fit in an int");
        }
        return (long) x;
    }

    public static double toReal(double x) {
        return x;
    }

    public static long floor(double x) {
        return toInt(Math.floor(x));
    }

    public static long ceil(double x) {
        return toInt(Math.ceil(x));
    }

    public static long round(double x) {
        long whole = toInt(x);
        return Math.abs(x - whole) < 0.5 ? whole : whole + sign(x);
    }

    public static long abs(long x) {
        return x < 0 ? Arithmetic.negate(x) : x;
    }

    public static double abs(double x) {
        return Math.abs(x);
    }

    public static long sign(double x) {
        return toInt(Math.signum(x));
    }

    public static long min(long a, long b) {
        return Math.min(a, b);
    }

    public static double min(double a, double b) {
        return Math.min(a, b);
    }

    public static long max(long a, long b) {
        return Math.max(a, b);
    }

    public static double max(double a, double b) {
        return Math.max(a, b);
    }

    public static long clamp(long x, long low, long high) {
        Checks.require(low <= high, "clamp needs low <= high", low, high);
        return Math.max(low, Math.min(x, high));
    }

    public static double clamp(double x, double low, double high) {
        Checks.require(low <= high, "clamp needs low <= high", low, high);
        return Math.max(low, Math.min(x, high));
    }

    public static long mod(long x, long divisor) {
        long rest = Arithmetic.remainder(x, divisor);
        return rest != 0 && rest < 0 != divisor < 0 ? rest + divisor : rest;
    }

    public static double mod(double x, double divisor) {
        double rest = Arithmetic.remainder(x, divisor);
        return rest != 0 && rest < 0 != divisor < 0 ? rest + divisor : rest;
    }

    public static double sqrt(double x) {
        return StrictMath.sqrt(x);
    }

    public static double pow(double base, double exponent) {
        return StrictMath.pow(base, exponent);
    }

    public static double exp(double x) {
        return StrictMath.exp(x);
    }

    public static double log(double x) {
        return StrictMath.log(x);
    }

    public static double log10(double x) {
        return StrictMath.log10(x);
    }

    public static double sin(double x) {
        return StrictMath.sin(x);
    }

    public static double cos(double x) {
        return StrictMath.cos(x);
    }

    public static double tan(double x) {
        return StrictMath.tan(x);
    }

    public static double asin(double x) {
        return StrictMath.asin(x);
    }

    public static double acos(double x) {
        return StrictMath.acos(x);
    }

    public static double atan(double x) {
        return StrictMath.atan(x);
    }

    public static double atan2(double y, double x) {
        return StrictMath.atan2(y, x);
    }

    public static double sinh(double x) {
        return StrictMath.sinh(x);
    }

    public static double cosh(double x) {
        return StrictMath.cosh(x);
    }

    public static double tanh(double x) {
        return StrictMath.tanh(x);
    }

    public static double hypot(double x, double y) {
        return StrictMath.hypot(x, y);
    }

    public static double log2(double x) {
        int exponent = Math.getExponent(x);
        return Double.isFinite(x) && x == Math.scalb(1.0, exponent) ? exponent : StrictMath.log(x) / StrictMath.log(2);
    }

    public static boolean isNaN(double x) {
        return Double.isNaN(x);
    }

    public static boolean isFinite(double x) {
        return Double.isFinite(x);
    }

    public static long bitAnd(long a, long b) {
        return a & b;
    }

    public static long bitOr(long a, long b) {
        return a | b;
    }

    public static long bitXor(long a, long b) {
        return a ^ b;
    }

    public static long shiftLeft(long x, long places) {
        return x << checkedPlaces(places);
    }

    public static long shiftRight(long x, long places) {
        return x >> checkedPlaces(places);
    }

    private static long checkedPlaces(long places) {
        Checks.require(places >= 0 && places < Long.SIZE, "a shift needs 0 to 63 places", places);
        return places;
    }
}
