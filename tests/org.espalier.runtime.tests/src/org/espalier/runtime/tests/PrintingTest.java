package org.espalier.runtime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.SplittableRandom;
import org.espalier.runtime.reading.BadValueException;
import org.espalier.runtime.reading.ValueReader;
import org.espalier.runtime.values.Printing;
import org.espalier.runtime.values.ValueList;
import org.espalier.runtime.values.ValueMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrintingTest {

    @ParameterizedTest
    @CsvSource({
        "3.0, 3",
        "0.3, 0.3",
        "-0.0, 0",
        "-2.50, -2.5",
        "1e7, 10000000",
        "1e-9, 0.000000001",
        "1e20, 100000000000000000000",
        "1e21, 1e21",
        "2e23, 2e23",
        "1.5e-30, 1.5e-30",
        "4.9e-324, 5e-324",
        "0.30000000000000004, 0.30000000000000004",
        "1.7976931348623157e308, 1.7976931348623157e308",
        "Infinity, infinity",
        "-Infinity, -infinity",
        "NaN, NaN"
    })
    void printsRealsInShortestForm(double value, String text) {
        assertEquals(text, Printing.text(value));
    }

    @Test
    void everyRealReadsBack() {
        new SplittableRandom(3)
                .longs(20_000)
                .mapToDouble(Double::longBitsToDouble)
                .forEach(value -> assertEquals(value, ValueReader.REAL.parse(Printing.text(value), null)));
    }

    @Test
    void nestedTextReadsBack() {
        ValueMap<String, ValueList<Optional<String>>> value = new ValueMap<>();
        value.put("a \"b\", }", ValueList.of(Optional.of("none"), Optional.empty(), Optional.of("\\\n")));
        String text = Printing.text(value);
        assertEquals("{\"a \\\"b\\\", }\": [\"none\", none, \"\\\\\\n\"]}", text);
        assertEquals(
                value,
                ValueReader.mapOf(ValueReader.TEXT, ValueReader.listOf(ValueReader.optionalOf(ValueReader.TEXT)))
                        .parse(text, null));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "[",
                "[1,",
                "[1 2]",
                "[1.5]",
                "[1]x",
                "[,]",
                "[9223372036854775808]",
                "[1e999999999999]",
                "[1e99999999]"
            })
    void badValuesSayWhatWasExpected(String text) {
        BadValueException failure = assertThrows(
                BadValueException.class,
                () -> ValueReader.listOf(ValueReader.INT).parse(text, null));
        assertTrue(failure.getMessage().startsWith("expected "), failure.getMessage());
    }
}
