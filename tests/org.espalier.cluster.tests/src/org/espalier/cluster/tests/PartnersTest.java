package org.espalier.cluster.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A coordinator and a host that have different texts. */
class PartnersTest {
    private static final String COORDINATOR = """
            record Job(id: int)
            atomic Mill(rate: int) { input in: Job; output out: Job }
            atomic Source { output out: Job; phase on after 1 { output { send out(Job(round(now))) } } }
            coupled M {
              output done: Job
              component source: Source
              component mill: Mill(10)
              connect source.out -> mill.in
              connect mill.out -> done
            }
            """;
    private static final String PARTNER = """
            record Job(id: int)
            const SECRET = 3

            /** Grinds. */
            coupled Mill(rate: int, offset: int = 5) {
              output out: Job
              input in: Job
              component stone: Stone(rate * SECRET + offset)
              connect in -> stone.in
              connect stone.out -> out
            }
            atomic Stone(factor: int) {
              input in: Job
              output out: Job
              state id = 0
              on in(job) { id = job.id; goto busy }
              phase idle
              phase busy after 0.5 { output { send out(Job(id * factor / (3 - id))) } internal { goto idle } }
            }
            """;

    @TempDir
    Path folder;

    @Test
    void theHostsModelRunsWithTheCoordinatorsArgumentsAndItsOwnDefaults() throws IOException {
        Outcome outcome = run(PARTNER, "north = mill");
        assertEquals("time,port,value\n1.5,done,Job(id=17)\n2.5,done,Job(id=70)\n", outcome.out());
        outcome.expect(3, "m.devs:18:60: error: division by zero (in M.mill.stone at time 3.5)")
                .expect(3, "note: M.mill is on the host 'north'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            record Job(id: real) atomic Mill(rate: int) { input in: Job; output out: Job } \
            | the port 'in' is 'input Job(id: int)' for the coordinator, but 'input Job(id: real)' on the host
            record Job(id: int) atomic Mill(rate: int) { input in: Job; input out: Job } \
            | the port 'out' is 'output Job(id: int)' for the coordinator, but 'input Job(id: int)' on the host
            record Job(id: int) atomic Mill(rate: int) { input in: Job } | but missing on the host
            record Job(id: int) atomic Mill(rate: real) { input in: Job; output out: Job } \
            | the parameter 'rate' is 'int' for the coordinator, but 'real' on the host
            record Job(id: int) atomic Mill(rate: int, more: int) { input in: Job; output out: Job } \
            | the host's parameter 'more' needs a value
            atomic Other { } | there is no model 'Mill'
            """)
    void aModelThatDoesNotFitIsRefusedBeforeTheFirstStep(String partner, String message) throws IOException {
        assertEquals(
                "",
                run(partner, "north = mill")
                        .expect(1, message)
                        .expect(1, "'north'")
                        .out());
    }

    @Test
    void aPathThatPlacesNothingIsRefused() throws IOException {
        run(PARTNER, "north = mill\nsouth = sauce").expect(2, "p:2: error: 'sauce' places no component");
    }

    @Test
    void whatCannotBeKeptInOrderIsRefusedRatherThanRunDifferently() throws IOException {
        String text = """
                atomic Tick { input in; output out; phase on after 1 { output { send out } } }
                coupled Wire { input in; output out; connect in -> out }
                coupled Box { input in; output out; component tick: Tick; connect in -> tick.in; connect tick.out -> out }
                coupled M { component box: Box; component wire: Wire; connect box.out -> wire.in; connect wire.out -> box.in }
                """;
        Rehearsal rehearsal = new Rehearsal(folder, "M", text, text);
        rehearsal.placed("north = wire", "--until=2").expect(3, "M.wire passes a message straight from an input");
        rehearsal.placed("north = box", "--until=2").expect(2, "a message of M.box comes back to it");
        rehearsal.placed("north = box.*", "--until=2").expect(0, "");
    }

    @Test
    void anOutlineHasPortsAndTypesOnlyAndDoesNotRunByItself() throws IOException {
        String source = Files.writeString(folder.resolve("mill.devs"), "package acme\n" + PARTNER)
                .toString();
        Path out = folder.resolve("out");
        assertEquals(
                List.of("copied: acme.Job", "outlined: acme.Mill"),
                Outcome.ofCommand("outline", source, "--model", "Mill", "--out", out.toString())
                        .expect(0, "")
                        .out()
                        .lines()
                        .toList());
        assertEquals("""
                package acme

                record Job(id: int)

                atomic Mill(rate: int, offset: int = 5) {
                  output out: Job
                  input in: Job

                  start { assert false, "this is an outline, which must be placed on a host" }
                }
                """, Files.readString(out.resolve("mill.devs")));
        Outcome alone = Outcome.ofCommand("run", out.toString(), "--model", "Mill", "--set", "rate=1");
        assertTrue(alone.expect(3, "must be placed on a host").out().isEmpty());
    }

    private Outcome run(String partner, String placement) throws IOException {
        return new Rehearsal(folder, "M", COORDINATOR, partner).placed(placement, "--until=9");
    }
}
