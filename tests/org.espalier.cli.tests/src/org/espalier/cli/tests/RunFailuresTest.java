package org.espalier.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.espalier.runner.ExitStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A run that fails says where in the text, in which component and when. */
class RunFailuresTest {

    private static Cli failing(String statement) {
        return Cli.run("""
                atomic A(zero: int = 0) {
                  state xs: List<int>
                  phase p after 1.5 {
                    internal {
                %s
                    }
                  }
                }
                coupled M { component a[i in 3..3]: A }
                function ratio(a: int, b: int): int =
                  1 +
                  a / b
                function endless(n: int): int = endless(n + 1) + 1
                const BROKEN = ratio(1, 0)
                """.formatted(statement));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            goto p after zero - 0.5           | 5:19 | negative delay: -0.5
            goto p after sqrt(zero - 1)       | 5:14 | the delay is not a number (NaN)
            goto p after -infinity            | 5:14 | negative delay: -infinity
            goto p after 1e10                 | 5:14 | clock overflow: a delay of 10000000000 passes the last time, 9223372036.854775806; use a coarser resolution
            log 1 / zero                      | 5:7  | division by zero
            log 1.5 % zero                    | 5:9  | division by zero
            log 9223372036854775807 + 1       | 5:25 | integer overflow: 9223372036854775807 + 1
            log round(1e19)                   | 5:5  | 10000000000000000000 does not fit in an int
            log 1 + xs.first()                | 5:12 | first() of an empty list
            xs[2] = 1                         | 5:1  | the index 2 is outside a list of size 0
            log {"a": 1}["b"]                 | 5:5  | the map has no key "b"
            log xs.find(x => true).get()      | 5:24 | get() of none
            log [1].map(x => x / zero)        | 5:20 | division by zero
            assert zero > 0                   | 5:1  | assertion failed: zero > 0
            assert false, "zero is " + zero   | 5:1  | assertion failed: zero is 0
            log exponential(-1)               | 5:5  | exponential needs a mean of at least 0, but got -1
            log ratio(1, zero)                | 12:5 | division by zero
            log BROKEN                        | 12:5 | division by zero
            """)
    void namesPlaceComponentAndTime(String statement, String place, String reason) {
        Cli run = failing(statement);
        assertEquals(ExitStatus.RUN_FAILED, run.status(), run.err());
        assertEquals(
                "m.devs:" + place + ": error: " + reason + " (in M.a[3] at time 1.5)",
                run.err().lines().findFirst().orElseThrow());
    }

    @Test
    void showsTheCallsThatLedThere() {
        assertEquals(
                List.of("m.devs:5:5: note: called from here"),
                failing("log ratio(1, zero)").err().lines().skip(1).toList());
    }

    @Test
    void endlessRecursionIsAnErrorOfTheModel() {
        failing("log endless(0)")
                .assertFails(ExitStatus.RUN_FAILED, "error: the recursion goes too deep (in M.a[3] at time 1.5)");
    }

    @Test
    void aNegativeFirstDelayFailsAtTimeZero() {
        Cli.run("atomic M(d: real = 1) {\n phase p after d }", "--set", "d=-1")
                .assertFails(ExitStatus.RUN_FAILED, "m.devs:2:16: error: negative delay: -1 (in M at time 0)");
    }

    @Test
    void rowsBeforeAFailureArePrinted() {
        Cli run = Cli.run(
                "atomic M { output o: int; state n = 2; phase p after 1 { output { send o(2 / n) }; internal { n -= 1 } } }");
        run.assertFails(ExitStatus.RUN_FAILED, "at time 3");
        assertEquals("time,port,value\n1,o,1\n2,o,2\n", run.out());
    }

    @Test
    void zeroTimeLoopListsItsComponents() {
        String model = """
                atomic Echo(first: real = infinity) {
                  input in; output out
                  phase waiting after first { output { send out }; internal { goto waiting after infinity } }
                  phase answering after 0 { output { send out }; internal { goto waiting after infinity } }
                  on in { goto answering }
                }
                coupled M {
                  component kick: Echo(4); component ping: Echo; component pong: Echo
                  connect kick.out -> ping.in; connect ping.out -> pong.in; connect pong.out -> ping.in
                }""";
        for (Cli run : List.of(Cli.run(model), Cli.run(model, "--classic"))) {
            run.assertFails(ExitStatus.RUN_FAILED, " steps of M.ping, M.pong (in M.ping at time 4)");
            assertTrue(
                    run.err()
                            .matches(
                                    "(?s)m.devs:[34]:3: error: zero-time loop.*m.devs:4:3: note: M.p[io]ng is in the phase 'answering'.*"),
                    run.err());
        }
    }

    @Test
    void aLongButFiniteInstantIsNoLoop() {
        String countdown =
                "atomic M { state n = 1_000_000; phase p after if n > 0 then 0 else infinity { internal { n -= 1 } } }";
        assertEquals(1_000_000, Cli.run(countdown, "--stats").stat("steps"));
        Cli.run(countdown, "--max-zero-steps", "50").assertFails(ExitStatus.RUN_FAILED, "for 50 steps of M");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            component a[i in 0..1]: A; connect a[0].out -> a[n].in           | there is no component 'a[2]' (in M at time 0)
            component a[i in 0..2]: A; connect a[2].out -> a[n].in           | 'a[2]' cannot be coupled to itself
            if n < 0 { component a: A }; component b: A; connect a.out -> b.in | there is no component 'a'
            for i in 0..1 { component a[n]: A }                              | 'a[2]' exists already
            component a[i in 0..1]: A; connect a[0].out(x) -> a[x].in        | there is no component 'a[9]' (in M at time 1)
            component a[i in 0..<1_000_000, j in 0..<1_000_000]: A           | 'a' in M asks for more components than memory holds
            if n > 0 { component again: M(n + 1) }                           | M contains itself without end: 'again' is 10000 levels deep
            assert n > 5, "too few"                                          | assertion failed: too few (in M at time 0)
            """)
    void badStructureIsNamed(String members, String message) {
        Cli run = Cli.run(
                "atomic A { input in: int; output out: int; phase p after 1 { output { send out(9) } } }\ncoupled M(n: int = 2) { "
                        + members + " }");
        run.assertFails(ExitStatus.RUN_FAILED, message);
        assertTrue(run.err().startsWith("m.devs:2:"), run.err());
    }

    @Test
    void aMessageCannotCircleThroughCoupledPorts() {
        Cli.run("""
                        atomic A { output out; phase p after 1 { output { send out } } }
                        coupled Wire { input in; output out; connect in -> out }
                        coupled M { component a: A; component w[i in 0..1]: Wire; connect a.out -> w[0].in; connect w[0].out -> w[1].in; connect w[1].out -> w[0].in }""").assertFails(ExitStatus.RUN_FAILED, "a message circles through 'in' of M.w[0]");
    }

    @Test
    void endlessGenericsAreAnErrorOfTheModel() {
        Cli.run(
                        "function f<T>(x: T, n: int): int = if n == 0 then 0 else f([x], n - 1)\natomic M { start { log f(1, 2) } }")
                .assertFails(ExitStatus.MODEL_ERRORS, "m.devs:1:1: error: 'f' is used with ever larger type arguments");
    }

    @Test
    void aFailingDefaultOfTheRootHasItsPlace() {
        Cli.run("atomic M(a: int = 0, b: int = 1 / a) {}")
                .assertFails(ExitStatus.RUN_FAILED, "m.devs:1:33: error: division by zero");
    }
}
