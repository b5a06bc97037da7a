package org.espalier.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The structure of coupled models: families, patterns, translation, and change during a run. */
class CouplingsTest {
    private static final String PARTS = """

            /** Says its number once, and logs each bag. */
            atomic Node(id: int, at: real = 1) {
              input in: int
              output out: int
              external { log id + "<" + in }
              phase p after at { output { send out(id) }; internal { goto q } }
              phase q
            }
            """;

    private static Cli run(String members, String... flags) {
        return Cli.run("import espalier.basic.*\ncoupled M { " + members + " }" + PARTS, flags);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            component n[i in 0..2]: Node(i); connect n[*].out -> n[*].in                 | 0<[1, 2]; 1<[0, 2]; 2<[0, 1]
            component n[i in 0..2]: Node(i); connect n[*].out(x) -> n[(x + 1) % 3].in(10 * x) | 0<[20]; 1<[0]; 2<[10]
            component n[i in 0..2]: Node(i); connect n[*].out(x) -> n[0].in when x > 1   | 0<[2]
            component n[i in 0..2]: Node(i); connect n[1].out -> n[*].in                 | 0<[1]; 2<[1]
            component n[i in 0..3]: Node(i); connect n[*].out -> n[*].in via hypercube   | 0<[1, 2]; 1<[0, 3]; 2<[0, 3]; 3<[1, 2]
            component n[i in 1..4]: Node(i); connect n[*].out -> n[*].in via vonNeumann  | 1<[2]; 2<[1, 3]; 3<[2, 4]; 4<[3]
            component n[i in 1..4]: Node(i); connect n[*].out -> n[*].in via moore(true) | 1<[2, 4]; 2<[1, 3]; 3<[2, 4]; 4<[1, 3]
            component n[i in 1..2]: Node(i); connect n[*].out(x) -> n[*].in(-x) via moore(true) | 1<[-2]; 2<[-1]
            connect b.out -> a.in; component a: Node(1); component b: Node(2)            | 1<[2]
            for i in 0..2 { component n: Node(i); connect n.out -> n[(i + 1) % 3].in }   | 0<[2]; 1<[0]; 2<[1]
            for i in 0..1 { component n[2 * i]: Node(i) }; connect n[2].out -> n[0].in   | 0<[1]
            for k in [5, 7] { component n: Node(k) }; connect n[1].out -> n[0].in        | 5<[7]
            component n[i in 0..1][j in 0..i]: Node(10 * i + j); connect n[1][1].out -> n[0, 0].in | 0<[11]
            component a: Node(1); component b: Node(2); for i in 1..3 { connect a.out -> b.in } | 2<[1]
            let k = 3; if k > 5 { component a: Delay<int>(1) } else { component a: Node(k) }; component b: Node(2); connect a.out -> b.in | 2<[3]
            """)
    void delivers(String members, String bags) {
        assertEquals(List.of(bags.split("; ")), run(members).logged());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "moore | 0<[1, 10, 11] | 11<[0, 1, 2, 10, 12, 20, 21, 22]",
                "vonNeumann | 0<[1, 10] | 11<[1, 10, 12, 21]",
                "vonNeumann(wrap = true) | 0<[1, 3, 10, 30] | 11<[1, 10, 12, 21]",
                "moore(wrap = true) | 0<[1, 3, 10, 11, 13, 30, 31, 33] | 11<[0, 1, 2, 10, 12, 20, 21, 22]",
                "vonNeumann(radius = 2) | 0<[1, 2, 10, 11, 20] | 11<[0, 1, 2, 10, 12, 13, 20, 21, 22, 31]"
            })
    void cellsHearTheirNeighbors(String neighborhood, String corner, String inner) {
        List<String> bags = run("component n[r in 0..3, c in 0..3]: Node(10 * r + c); connect n[*].out -> n[*].in via "
                        + neighborhood)
                .logged();
        assertEquals(List.of(corner, inner), List.of(bags.get(0), bags.get(5)));
    }

    @Test
    void broadcastAmongManyMembersFitsInMemory() {
        Cli run = Cli.run("""
                atomic Member(speaks: bool) { input in; output out; start { if speaks { goto p after 1 } }; phase p { output { send out } } }
                coupled M { component m[i in 0..<200_000]: Member(i == 7); connect m[*].out -> m[*].in }""", "--stats");
        assertEquals(199_999, run.stat("messages"));
    }

    @Test
    void aMessageArrivesOncePerRouteAndWidens() {
        Cli run = Cli.run(
                "coupled Fork { input a: int; input b: int; output out: real; connect a -> out; connect b -> out }\n"
                        + "coupled M { output tick; output half: real; output maybe: int?; component n: Node(3); component f: Fork\n"
                        + "connect n.out -> f.a, f.b, maybe; connect f.out(x) -> half(x / 2), tick }" + PARTS);
        assertEquals(List.of("1,tick,", "1,tick,", "1,half,1.5", "1,half,1.5", "1,maybe,3"), run.rows());
    }

    @Test
    void selectAppliesLevelByLevel() {
        String model = """
                coupled Pair(k: int) { output out: int; component n[i in k..k + 1]: Node(i); connect n[*].out -> out; select n[k + 1] }
                coupled M {
                  output out: int
                  component a: Pair(1); component b: Node(5); component c: Pair(3)
                  connect a.out -> out; connect b.out -> out; connect c.out -> out
                  select c
                }""" + PARTS;
        assertEquals(
                "4 3 2 1 5",
                String.join(" ", Cli.run(model, "--classic").rows()).replace("1,out,", ""));
        assertEquals("1 2 5 3 4", String.join(" ", Cli.run(model).rows()).replace("1,out,", ""));
    }

    @Test
    void couplingsComeAndGo() {
        Cli run = run("""
                component s: Script((1..5).map(t => Timed(t, t)))
                component n: Node(0, infinity)
                on s.out(t) when t == 2 { connect s.out -> n.in }
                on s.out(t) { if t == 4 { disconnect s.out -> n.in } }""");
        assertEquals(List.of("0<[3]", "0<[4]"), run.logged());
    }

    @Test
    void membersThatComeAndGoLeaveNothingBehind() {
        Cli run = run("""
                output out: int
                component clock: Script((1..50_000).map(t => Timed(t, t)))
                on clock.out(t) { component n[t]: Node(t, 1.5) }
                connect n[*].out(x) -> out when x > 49_998
                on n[*].out(id) { remove n[id] }""", "--stats");
        assertEquals(List.of("50000.5,out,49999", "50001.5,out,50000"), run.rows());
        assertEquals(1, run.stat("atomics"));
    }

    @Test
    void aComponentThatIsMadeAgainDrawsNewNumbers() {
        List<String> draws = Cli.run("""
                        import espalier.basic.*
                        atomic Die { start { log random() } }
                        coupled M {
                          component s: Script([Timed(1, 0), Timed(2, 0)])
                          component die: Die
                          on s.out { remove die; component die: Die }
                        }""").logged();
        assertEquals(3, Set.copyOf(draws).size());
    }

    @Test
    void aBodyOfThousandsOfStatementsCompiles() {
        String chain = IntStream.range(0, 1500)
                .mapToObj(i ->
                        "connect d" + i + ".out -> d" + (i + 1) + ".in\ncomponent d" + (i + 1) + ": Delay<int>(step)\n")
                .collect(Collectors.joining());
        assertEquals(
                List.of("3001,out,9"),
                run("output out: int; let step = 2; component d0: Node(9)\n" + chain + "connect d1500.out -> out")
                        .rows());
    }
}
