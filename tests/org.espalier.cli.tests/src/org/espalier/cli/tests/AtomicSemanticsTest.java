package org.espalier.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The meaning of phases and handlers. */
class AtomicSemanticsTest {

    /** Feeds an atomic model {@code A} from scripts, on its inputs a and b, and shows its output. */
    private static Cli fed(String members, String toA, String toB, String... flags) {
        return Cli.run("""
                import espalier.basic.*
                atomic A { input a: int; input b: int; output out: text; %s }
                coupled M {
                  output out: text
                  component second: Script<int>([%s])
                  component first: Script<int>([%s])
                  component x: A
                  connect first.out -> x.a
                  connect second.out -> x.b
                  connect x.out -> out
                }""".formatted(members, toB, toA), flags);
    }

    @Test
    void handlersGoByPortThenPhaseThenModel() {
        Cli run = fed("""
                on b(v) { log "model b" + v }
                on a(v) { log "model a" + v }
                external { log "model external " + a + b }
                phase p {
                  on a(v) when v == 1 { log "p a1"; goto q }
                  external { log "p external" }
                }
                phase q { on a(v) when v == 2 { log "q a2 after " + elapsed } }""", "Timed(1, 7), Timed(3, 1), Timed(3, 2), Timed(3, 1)", "Timed(3, 9)");
        assertEquals(
                List.of(
                        "model a7",
                        "p external",
                        "p a1",
                        "q a2 after 2",
                        "model a1",
                        "model b9",
                        "model external [1, 2, 1][9]"),
                run.logged());
    }

    @Test
    void inputWithoutGotoKeepsTheScheduleAndGotoRestartsIt() {
        Cli run = fed("""
                phase p after 10 {
                  on a { log [now, elapsed, remaining] }
                  on b { goto p; }
                  output { send out("due after " + elapsed) }
                  internal { goto done }
                }
                phase done { on a { log remaining } }""", "Timed(2, 0), Timed(7, 0), Timed(20, 0)", "Timed(3, 0)");
        assertEquals(List.of("[2, 2, 8]", "[7, 4, 6]", "infinity"), run.logged());
        assertEquals(List.of("13,out,due after 6"), run.rows());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "confluent internal first | internal 5 0; external 0 5",
                "confluent external first | external 5 0; internal 0 0",
                "confluent { log \"both \" + a + elapsed } | both [1]5"
            })
    void confluentOrder(String policy, String expected) {
        Cli run = fed(policy + """

                phase p after 5 {
                  on a { log "external " + elapsed + " " + remaining }
                  internal { log "internal " + elapsed + " " + remaining }
                  output { send out("due") }
                }""", "Timed(5, 1)", "", "--until", "9");
        assertEquals(List.of(expected.split("; ")), run.logged());
        assertEquals(List.of("5,out,due"), run.rows());
    }

    @Test
    void modelLevelHandlersServeEveryPhase() {
        Cli run = fed("""
                state n = start + 1
                state start = 0
                start { goto slow after 0.5 }
                output { send out("n" + n) }
                internal { n += 1; if n == 3 { goto fast } }
                phase fast after 1
                phase slow after n * 10""", "", "", "--until", "22.5");
        assertEquals(List.of("0.5,out,n1", "20.5,out,n2", "21.5,out,n3", "22.5,out,n4"), run.rows());
    }

    @Test
    void periodicEventsCoincideExactly() {
        Cli run = Cli.run("""
                atomic Tick(period: real) { output out; phase p after period { output { send out } } }
                atomic Meet { input a; input b; external { if not a.isEmpty() and b.size() == 1 { log now } } }
                coupled M {
                  component fast: Tick(0.3); component slow: Tick(1); component meet: Meet
                  connect fast.out -> meet.a; connect slow.out -> meet.b
                }""", "--until", "9");
        assertEquals(List.of("3", "6", "9"), run.logged());
    }

    @Test
    void aPositiveDelayIsAtLeastOneTick() {
        String model = "atomic M { output t: real; phase p after 1e-30 { output { send t(now) } } }";
        assertEquals(
                List.of("0.000000001,t,0.000000001"),
                Cli.run(model, "--until", "1e-9").rows());
        assertEquals(
                List.of("0.1,t,0.1", "0.2,t,0.2"),
                Cli.run(model, "--until", "0.2", "--resolution", "0.1").rows());
    }

    @Test
    void holdingForTheRemainingTimeKeepsAFarEventExact() {
        Cli run = fed(
                "phase p after 5e9 { on a { goto p after remaining }; output { send out(\"due\") }; internal { goto q } }; phase q",
                "Timed(0.000000007, 0)",
                "");
        assertEquals(List.of("5000000000,out,due"), run.rows());
    }

    @Test
    void nobodyCanChangeASentMessage() {
        Cli run = Cli.run("""
                atomic Sender {
                  output out: List<int>
                  state xs = [1]
                  phase p after 1 { output { send out(xs) }; internal { xs.add(2) } }
                }
                atomic Keeper(mark: int) {
                  input in: List<int>
                  state kept: List<List<int>>
                  on in(xs) { kept.add(xs); kept[kept.size() - 1].add(mark); log kept }
                }
                coupled M { component s: Sender; component k[i in 7..8]: Keeper(i); connect s.out -> k[*].in }""", "--until", "2");
        assertEquals(List.of("[[1, 7]]", "[[1, 8]]", "[[1, 7], [1, 2, 7]]", "[[1, 8], [1, 2, 8]]"), run.logged());
    }

    @Test
    void addingAComponentLeavesOthersRandomNumbersAlone() {
        String dice = "atomic Die(bias: real = random()) { start { log [bias, random()] } }\n";
        List<String> alone =
                Cli.run(dice + "coupled M { component a: Die }", "--seed", "3").logged();
        List<String> joined = Cli.run(dice + "coupled M { component b: Die; component a: Die }", "--seed", "3")
                .logged();
        assertEquals(alone.get(0), joined.get(1));
        assertNotEquals(joined.get(0), joined.get(1));
    }

    @Test
    void libraryDelayKeepsManyValuesUnderWay() {
        Cli run = Cli.run("""
                import espalier.basic.*
                coupled M {
                  output out: text
                  component s: Script([Timed(0.3, "b"), Timed(0.1, "a"), Timed(0.3, "c"), Timed(1.3, "d"), Timed(5, "e")])
                  component d: Delay<text>(1)
                  connect s.out -> d.in; connect d.out -> out
                }""");
        assertEquals(List.of("1.1,out,a", "1.3,out,b", "1.3,out,c", "2.3,out,d", "6,out,e"), run.rows());
    }
}
