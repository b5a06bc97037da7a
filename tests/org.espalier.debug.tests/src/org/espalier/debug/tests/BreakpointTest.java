package org.espalier.debug.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.ContinueArguments;
import org.eclipse.lsp4j.debug.PauseArguments;
import org.espalier.debug.protocol.BreakpointSpec;
import org.espalier.debug.protocol.HitCondition;
import org.espalier.debug.protocol.Move;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BreakpointTest {
    @TempDir
    Path folder;

    private static String time(Client client) {
        return client.moment().time();
    }

    /** Job n leaves the source at 3n. The later hits are far enough apart to be found at full speed. */
    @Test
    void everyKindStopsGoingForwardsAndBackwards() throws IOException {
        Sample sample = Sample.in(
                folder, Sample.LINE.replace("log \"served \" + queue.removeFirst().id", "queue.removeFirst()"));
        try (Client client = Client.at(sample.file(), "Line", "--until", "60000")) {
            client.breakAt(sample.breakpoint("queue.add", "", "job.id == 2 or job.id == 1000", ""));
            assertEquals(
                    List.of("6", "8.5", "3000", "3002.5"),
                    Stream.generate(() -> time(client.resume())).limit(4).toList());
            assertEquals(
                    List.of("3000", "8.5", "6"),
                    Stream.generate(() -> time(client.reverse())).limit(3).toList());

            client.breakAt(sample.breakpoint("let halved", "row.stage[1]", "now > 6000", ""));
            assertEquals("6002.5", time(client.resume()));
            assertEquals(
                    Map.of("job", "Job(id=2000, size=5)"),
                    client.values(client.stack().get(1), "Locals"));

            client.breakOn("phase Server.busy in row.stage[0]", "queue.first().id % 3000 == 0", "")
                    .resume();
            assertEquals("9000 2.5", time(client) + " " + client.value("remaining"));
            assertEquals("stage[0] entered the phase busy", client.stop().getDescription());

            client.breakOn("port Row.out", "message.id % 4000 == 0", "").resume();
            assertEquals(
                    "12005 message at row.out, line " + sample.line("output out: Job\n  component"), client.where());
            assertEquals("24005", time(client.resume()));
            assertEquals("12005", time(client.reverse()));

            client.breakOn("state works.Source.made", "made == 5000", "").resume();
            assertEquals("made changed from 4999 to 5000", client.stop().getDescription());
            assertEquals("15000 internal of source: Source, line " + sample.line("made += 1"), client.where());

            assertEquals("30002", time(client.breakOn("time 30001", "", "").resume()));
            assertEquals("end", client.resume().stop().getReason());
            assertEquals("30002", time(client.reverse()));
        }
    }

    @Test
    void hitsAreCountedOnceHoweverOftenTheyAreReplayed() throws IOException {
        Sample sample = Sample.in(folder, """
                atomic M {
                  state sum = 0
                  phase p after 1 { internal { for i in 1..4 {
                    sum += 1
                  } } }
                }""");
        try (Client client = Client.at(sample.file(), "M", "--until", "20000")) {
            client.breakAt(sample.breakpoint("sum += 1", "", "", "% 19999"));
            assertEquals("19998", client.resume().value("sum"));
            assertEquals("39997", client.resume().value("sum"));
            assertEquals("39997", client.back().back().resume().value("sum"));
            assertEquals("19998", client.reverse().value("sum"));
            assertEquals("39997", client.resume().value("sum"));
            assertEquals("59996", client.resume().value("sum"));
        }
    }

    @Test
    void mistakesAreExplained() throws IOException {
        Sample sample = Sample.in(folder, Sample.LINE);
        try (Client client = Client.at(sample.file(), "Line")) {
            List<Breakpoint> set = client.breakAt(
                    sample.breakpoint("on in(job)", "", "jbo.id > 0", ""),
                    sample.breakpoint("record Job", "", "", ""),
                    sample.breakpoint("made += 1", "", "", "often"),
                    BreakpointSpec.parse("phase Server.asleep", "", ""),
                    BreakpointSpec.parse("time soon", "", ""));
            assertEquals(sample.line("queue.add"), set.get(0).getLine());
            assertEquals(
                    List.of(
                            "this run has no code at that line",
                            HitCondition.ADVICE,
                            "'Server' has no phase 'asleep'",
                            "expected a time such as 12 or 0.5, but found 'soon'"),
                    set.stream().skip(1).map(Breakpoint::getMessage).toList());
            assertTrue(client.resume().stop().getDescription().contains("its condition fails"));
        }
    }

    @Test
    void aFailureKeepsItsStateAndCanBeMended() throws IOException {
        Sample sample = Sample.in(folder, """
                function share(parts: int): int {
                  let whole = 12
                  return whole / parts
                }
                atomic M {
                  state left = 9000
                  state got = 0
                  phase p after 1 { internal {
                    left -= 1
                    got = share(left)
                    assert left > -5, "overdrawn"
                  } }
                }""");
        try (Client client = Client.at(sample.file(), "M")) {
            assertEquals("exception", client.resume().stop().getReason());
            assertEquals("9000 share(), line 3", client.where());
            assertEquals(
                    Map.of("parts", "0", "whole", "12"),
                    client.values(client.stack().get(0), "Locals"));
            assertEquals(
                    Map.of("left", "0", "got", "12"),
                    client.values(client.stack().get(1), "State"));
            assertEquals(
                    "9000 internal of M, line 10", client.back().back().back().where());
            Client.get(client.setting(client.scopes(client.stack().get(0)).get("State"), "left", "-1"));
            assertEquals("assertion failed: overdrawn", client.resume().stop().getText());
            assertEquals("9004 internal of M, line 11", client.where());
        }
    }

    @Test
    void theBuildingOfAModelAndItsChangesHaveStatementsToo() throws IOException {
        Sample sample = Sample.in(folder, """
                atomic Part(n: int) {
                  output grow: int
                  state doubled = 0
                  start { doubled = 2 * n }
                  phase p after n { output { send grow(n + 10) } internal { goto q } }
                  phase q
                }
                coupled M {
                  for i in 1..2 {
                    component part[i]: Part(i)
                  }
                  on part[1].grow(id) {
                    component late: Part(12 / (id - 11))
                  }
                }""");
        try (Client client = Client.at(sample.file(), "M")) {
            client.breakAt(
                    sample.breakpoint("start {", "part[1]", "", ""),
                    sample.breakpoint("component part", "", "i == 2", ""));
            assertEquals("0 start of part[1]: Part, line 4", client.reverse().where());
            assertEquals("0 start of M, line 10", client.reverse().where());
            assertEquals("2", client.resume().over().value("doubled"));
            assertEquals("division by zero", client.resume().stop().getText());
            assertEquals("1 structure of M, line 13", client.where());
            assertEquals("11", client.value("id"));
        }
    }

    @Test
    void loopsOfAllKindsCanBeSuspended() throws IOException {
        Sample sample = Sample.in(folder, """
                function deep(n: int): int = deep(n + 1) + 1
                function spin(): int { while true { } }
                atomic M(kind: int = 0) {
                  state turns = 0
                  phase waiting after 1 { internal {
                    if now > 5000 { goto stuck }
                  } }
                  phase stuck after 0 { internal {
                    turns += 1
                    if kind == 2 { turns = deep(0) }
                    if kind == 1 { log "looping" }
                    while kind == 1 { turns = turns % 7 + 1 }
                  } }
                }""");
        try (Client client = Client.at(sample.file(), "M", "--max-zero-steps", "5000")) {
            assertTrue(client.resume().stop().getText().startsWith("zero-time loop"));
            assertEquals("5001 M, line 8", client.where());
            assertEquals("4999", client.value("turns"));
            assertEquals("4998", client.by(Move.Unit.TRANSITION, true).value("turns"));
        }
        try (Client client = Client.at(sample.file(), "M", "--set", "kind=2")) {
            assertEquals("the recursion goes too deep", client.resume().stop().getText());
            assertEquals("5001 deep(), line 1", client.where());
            assertEquals("1", client.value("M.turns"));
        }
        try (Client client = Client.at(sample.file(), "M", "--set", "kind=1")) {
            Client.get(client.server.continue_(new ContinueArguments()));
            while (!client.printed("stderr").contains("looping")) {
                assertEquals("the simulation is running", Client.refusal(client.server.moment()));
            }
            assertEquals(
                    "pause",
                    client.after(client.server.pause(new PauseArguments()))
                            .stop()
                            .getReason());
            assertEquals("5001 internal of M, line 12", client.where());
            assertEquals("5001 internal of M, line 12", client.back().where());
            assertEquals("this takes more than 3 seconds", Client.refusal(client.evaluating("spin()")));
        }
    }
}
