package org.espalier.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import org.espalier.engine.Resolution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResolutionTest {

    @ParameterizedTest
    @CsvSource({
        "-9, 0.3, 300000000",
        "-9, 0.0000000004, 0",
        "-9, 0.0000000006, 1",
        "-9, 50000000.3, 50000000300000000",
        "-9, 9000000000, 9000000000000000000",
        "-9, 9223372037, 9223372036854775807",
        "-18, 0.3, 300000000000000000",
        "-3, 1.0006, 1001",
        "0, 2.4, 2",
        "2, 250, 3"
    })
    void roundsToTheNearestTick(int exponent, String time, long ticks) {
        assertEquals(ticks, new Resolution(exponent).ticks(Double.parseDouble(time)));
        assertEquals(ticks, new Resolution(exponent).ticks(new BigDecimal(time)));
    }

    @Test
    void decimalsOfFifteenDigitsAreExact() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 50_000; i++) {
            BigDecimal time = BigDecimal.valueOf(random.nextLong(1_000_000_000_000_000L), 6 + random.nextInt(4));
            long ticks = time.movePointRight(9).longValueExact();
            assertEquals(ticks, Resolution.DEFAULT.ticks(time.doubleValue()), time::toString);
            assertEquals(time.doubleValue(), Resolution.DEFAULT.time(ticks), time::toString);
        }
    }

    @Test
    void formatsWithoutTrailingZerosOrExponent() {
        assertEquals("0", Resolution.DEFAULT.format(0));
        assertEquals("0.000000001", Resolution.DEFAULT.format(1));
        assertEquals("100", Resolution.DEFAULT.format(100_000_000_000L));
    }
}
