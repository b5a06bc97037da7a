package org.espalier.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Code that is long enough to be put together from pieces, or too long for the JVM. */
class LargeCodeTest {
    @Test
    void longExpressionsKeepTheirGroupingAndTexts() {
        String ones = " + one".repeat(200);
        assertEquals(
                List.of("-402", "\u0003)".repeat(200) + "201"),
                Cli.run("coupled M(one: real = 1) { log 2 * -(one" + ones + ") log " + "\"\\u0003)\" + ".repeat(200)
                                + "(one" + ones + ") }")
                        .logged());
    }

    @Test
    void aHandlerThatIsTooLargeIsNamed() {
        String sum = "log n" + " / n".repeat(2500) + "\n";
        Cli.run("atomic M(n: int = 1) {\n  phase p after 1 {\n    internal { " + sum.repeat(4) + "} } }")
                .assertFails(1, "m.devs:3:5: error: this compiles to more than the 64 kB");
    }

    /** Each level has two variants that share the next, so 30 levels could be picked in a billion ways. */
    @Test
    void variantsThatDoubleAtEveryLevelAreRefused() {
        String levels =
                IntStream.range(0, 30).mapToObj(i -> """
                        entity E%1$d { specialization s%1$d { A%1$d, B%1$d } }
                        entity A%1$d { specialization a%1$d { E%2$d } }
                        entity B%1$d { specialization b%1$d { E%2$d } }
                        """.formatted(i, i + 1)).collect(Collectors.joining());
        Cli.run("coupled M {}\nses S {\n" + levels + "entity E30 }")
                .assertFails(1, "m.devs:3:8: error: 'E0' has more than 10000 variants");
    }

    @Test
    void aRecordWithTooManyFieldsIsNamed() {
        String fields =
                IntStream.range(0, 128).mapToObj(i -> "f" + i + ": int = 0").collect(Collectors.joining(", "));
        Cli.run("coupled M { log R() }\nrecord R(" + fields + ")")
                .assertFails(1, "m.devs:2:1: error: the JVM allows at most 254 parameters or fields");
    }
}
