package org.espalier.runtime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.function.BinaryOperator;
import java.util.function.LongBinaryOperator;
import org.espalier.engine.ModelException;
import org.espalier.runtime.values.Arithmetic;
import org.junit.jupiter.api.Test;

class ArithmeticTest {
    private static final long[] EDGES = {
        Long.MIN_VALUE,
        Long.MIN_VALUE + 1,
        -(1L << 32),
        -3_037_000_500L,
        -7,
        -1,
        0,
        1,
        2,
        1L << 31,
        3_037_000_499L,
        3_037_000_500L,
        Long.MAX_VALUE
    };

    @Test
    void isExactOrFails() {
        compare(Arithmetic::add, BigInteger::add);
        compare(Arithmetic::subtract, BigInteger::subtract);
        compare(Arithmetic::multiply, BigInteger::multiply);
        compare(Arithmetic::divide, BigInteger::divide);
        compare(Arithmetic::remainder, BigInteger::remainder);
    }

    private static void compare(LongBinaryOperator actual, BinaryOperator<BigInteger> exact) {
        for (long a : EDGES) {
            for (long b : EDGES) {
                long expected;
                try {
                    expected = exact.apply(BigInteger.valueOf(a), BigInteger.valueOf(b))
                            .longValueExact();
                } catch (ArithmeticException e) {
                    assertThrows(ModelException.class, () -> actual.applyAsLong(a, b));
                    continue;
                }
                assertEquals(expected, actual.applyAsLong(a, b));
            }
        }
    }
}
