package org.espalier.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;

/** What {@code espalier test} says of tests that pass, fail or break. */
class ModelTestsTest {
    private static final String MODELS = """
            import espalier.basic.*
            atomic Adder(step: real = 1, delay: real = 2) {
              input in: real
              input reset
              output out: real
              output cleared
              state sum: real = 0
              phase idle { on in(x) { sum += x / step; goto adding }  on reset { sum = 0; goto clearing } }
              phase adding after delay { output { send out(sum) } internal { goto idle } }
              phase clearing after 0 { output { send cleared } internal { goto idle } }
            }
            coupled Pair(first: real = 1, second: real = 2) {
              optional input in: real
              output out: real
              component part[i in 0..1]: Script([Timed(1, [first, second][i])])
              connect part[*].out -> out
            }
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Adder { at 1 send in(3)  at 3 expect out(3)  at 2 assert sum == 3 and phase == adding and now == 2 }",
                "Adder { at 5 { send reset  expect cleared }  expect nothing on out }",
                "Adder { var total = 0.0  for i in 1..3 { total += i  at 10 * i { send in(i)  assert sum == total }  at 10 * i + 2 expect out(x) when x == total } }",
                "Adder { at 0 send in(1)  at 9 send in(1)  expect out  expect out(2)  until infinity }",
                "Adder(step = 3) { at 0 send in(1)  at 1.999 expect out(0.333)  within 0.01 }",
                "Pair { at 1 { expect out(x) when x > 0  expect out(1) }  at 1 expect part[1].out(2)  at 1 assert part.all(p => p.pending.isEmpty()) }",
                "Pair { var k = 1  expect part[0].out(x) when x == k  expect part[1].out(x) when x > k  at 1 { assert now == k  assert k > 0 }  until 2 }",
                "Pair against Pair(2, 1) { until 5 }",
                "Adder against Adder(delay = 3) { at 0 send in(1)  at 4 send reset  ignore timing  until 9 }",
                "Delay<int>(0) against Delay<int>(0) { at 0 send in(1)  classic  until 1 }"
            })
    void passes(String test) {
        assertEquals(
                new Cli(0, "passed: T\n1 test: 1 passed, 0 failed\n", ""),
                Project.of(folder, MODELS + "test T of " + test).execute("test"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Adder { at 1 send in(3)  at 3 expect out(4) }                  | 41: error: expected out(4) at 3, but got out(3) at 3
            Adder { at 1 send in(3)  at 4 expect out(3) }                  | 41: error: expected out(3) at 4, but got out(3) at 3
            Adder { at 1 send in(3)  at 2 expect out(3) }                  | 41: error: expected out(3) at 2, but nothing came by 2
            Adder { at 1 send in(3)  expect nothing on out  until 9 }      | 36: error: expected nothing, but got out(3) at 3
            Adder { at 1 send in(3)  at 3 expect out(x) when x < 0 }       | 41: error: expected out(x) when x < 0 at 3, but got out(3) at 3
            Adder { at 1 send in(3)  at 1 assert sum + 1 == 3 }            | 41: error: assertion failed at 1: sum + 1 == 3, since sum + 1 is 4
            Adder { at 1 assert phase == adding }                          | 24: error: assertion failed at 1: phase == adding, since phase is idle
            Adder { at 8 expect cleared  at 7 assert false, "at " + now }  | 45: error: assertion failed at 7: at 7
            Pair { at 1 expect out(1) }                                    | 23: error: expected nothing more, but got out(2) at 1
            Pair { expect out(2)  expect out(1)  until 2 }                 | 18: error: expected out(2), but got out(1) at 1
            Adder against Adder(delay = 3) { at 0 send in(1)  until 9 }    | 25: error: expected out(1) at 3, but got out(1) at 2
            Adder(2) against Adder { at 0 send reset  at 1 send in(0)  at 5 send in(4)  ignore timing  until 9 } | 28: error: expected out(4), but got out(2) at 7
            """)
    void failsAtTheFirstDifference(String test, String message) {
        assertEquals(
                new Cli(1, "failed: T\n  m.devs:18:" + message + "\n1 test: 0 passed, 1 failed\n", ""),
                Project.of(folder, MODELS + "test T of " + test).execute("test"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Adder(0) { at 1 send in(3)  at 9 expect out }   | m.devs:8:36: error: division by zero (in Adder at time 1)
            Adder { at -1 expect out }                      | m.devs:18:25: error: the clock has no time -1
            Adder { at 5 expect out  until 4 }              | the time 5 is after 'until'
            Pair { at 1 assert part[2].phase == playing }   | there is no component 'part[2]'
            """)
    void tellsAnErrorFromAFailure(String test, String message) {
        Cli result = Project.of(folder, MODELS + "test T of " + test).execute("test");

        assertEquals(1, result.status(), result.err());
        assertTrue(
                result.out().startsWith("error: T\n") && result.out().contains(message), result.out() + result.err());
    }

    @Test
    void writesJUnitXml() throws IOException, SAXException, ParserConfigurationException {
        Project project = Project.of(folder, "package a.b\n" + MODELS + """
                test Good of Adder { at 0 assert sum == 0 }
                test Bad of Adder { at 0 assert false, "<b>&\\"\\u0001]]>" }
                test Broken of Adder { at 0 assert 1 / sum == 0 }
                """);

        assertEquals(1, project.execute("test --junit @reports/models.xml").status());

        Element suite = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("reports/models.xml").toFile())
                .getDocumentElement();
        assertEquals(
                List.of("3", "1", "1"),
                Stream.of("tests", "failures", "errors")
                        .map(suite::getAttribute)
                        .toList());
        Element failure = (Element) suite.getElementsByTagName("failure").item(0);
        assertEquals(
                List.of("a.b", "Bad"),
                Stream.of("classname", "name")
                        .map(((Element) failure.getParentNode())::getAttribute)
                        .toList());
        assertTrue(failure.getAttribute("message").endsWith("<b>&\"\uFFFD]]>"), failure.getAttribute("message"));
        assertEquals(List.of("passed: a.b.Good", "1 test: 1 passed, 0 failed"), project.lines("test --name Good"));
        project.execute("test --name God").assertFails(2, "there is no test 'God'; did you mean 'Good'?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"examples", "tests/library"})
    void passesTheProjectsOwnTests(String path) {
        Cli result = Cli.execute("test", Cli.ROOT.resolve(path).toString());

        assertEquals(0, result.status(), result.out() + result.err());
    }
}
