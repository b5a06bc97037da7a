package org.espalier.debug.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.Variable;
import org.espalier.debug.events.Event;
import org.espalier.debug.events.EventFilter;
import org.espalier.debug.protocol.Move;
import org.espalier.debug.protocol.SimulationServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SteppingTest {
    @TempDir
    Path folder;

    private Sample sample;
    private Client client;

    @BeforeEach
    void launch() throws IOException {
        sample = Sample.in(folder, Sample.LINE);
        client = Client.at(sample.file(), "Line", "--until", "20");
    }

    @AfterEach
    void leave() throws IOException {
        client.close();
    }

    private String at(String event, String words) {
        return event + ", line " + sample.line(words);
    }

    @Test
    void statementsGoBothWays() {
        String server = "3 external of stage[0]: Server";
        List<String> expected = List.of(
                at("3 output of source: Source", "output {"),
                at("3 output of source: Source", "send job"),
                at("3 internal of source: Source", "internal {"),
                at("3 internal of source: Source", "made += 1"),
                at("3 internal of source: Source", "phase running"),
                at(server, "on in(job)"),
                at(server, "queue.add"),
                at(server, "work = half"),
                at(server, "goto busy"),
                at(server, "phase busy"),
                at("5.5 output of stage[0]: Server", "output { send out"));
        assertEquals("entry", client.stop().getReason());
        assertEquals(expected.get(0), client.where());
        expected.stream()
                .skip(1)
                .forEach(place -> assertEquals(place, client.over().where()));
        Lists.reverse(expected).stream()
                .skip(1)
                .forEach(place -> assertEquals(place, client.back().where()));
    }

    @Test
    void statementsGoBackThroughALongStep() throws IOException {
        Path file = Files.writeString(folder.resolve("long.devs"), """
                function sum(n: int): int {
                  var all = 0
                  for i in 0..<n { all += i }
                  return all
                }
                atomic M {
                  state x = 0
                  phase p after 1 { internal {
                    x += sum(50_000)
                    x += 1
                    x += sum(50_000)
                    x += 2
                  } }
                }
                """);
        try (Client slow = Client.at(file, "M", "--until", "2")) {
            List<String> places = new ArrayList<>();
            while (!slow.where().startsWith("2 ")) {
                places.add(slow.where());
                slow.over();
            }
            assertTrue(
                    places.containsAll(List.of("1 internal of M, line 9", "1 internal of M, line 12")),
                    places::toString);
            Lists.reverse(places)
                    .forEach(place -> assertEquals(place, slow.back().where()));
        }
    }

    @Test
    void aFunctionHasAFrameOfItsOwn() {
        client.move(Move.toEventOf("row", false)).over().over().in();
        assertEquals(
                List.of("half()", "external of stage[0]: Server", "row: Row", "Line"),
                Lists.transform(client.stack(), StackFrame::getName));
        assertEquals(
                Map.of("x", "5", "halved", "2.5"),
                client.values(client.in().stack().get(0), "Locals"));
        StackFrame handler = client.stack().get(1);
        assertEquals(Map.of("job", "Job(id=1, size=5)"), client.values(handler, "Locals"));
        assertEquals(Map.of("in", "[Job(id=1, size=5)]"), client.values(handler, "Inputs"));
        assertEquals(Map.of("queue", "[Job(id=1, size=5)]", "work", "0"), client.values(handler, "State"));
        assertEquals(Map.of("name", "\"plain\""), client.values(handler, "Parameters"));
        assertEquals(
                Map.of("now", "3", "phase", "\"idle\"", "remaining", "infinity", "elapsed", "3"),
                client.values(handler, "Timing"));
        Variable queue = client.variables(client.scopes(handler).get("State")).get(0);
        Variable size = client.variables(
                        client.variables(queue.getVariablesReference()).get(0).getVariablesReference())
                .get(1);
        assertEquals("queue[0].size = 5", size.getEvaluateName() + " = " + size.getValue());
        assertEquals(
                at("3 external of stage[0]: Server", "goto busy"), client.out().where());
        assertEquals("5.5", client.out().moment().time());
    }

    @Test
    void largerStepsGoBothWays() {
        assertEquals(
                at("3 internal of source: Source", "internal {"),
                client.by(Move.Unit.TRANSITION, false).where());
        assertEquals("external", client.by(Move.Unit.TRANSITION, false).moment().activity());
        assertEquals(2, client.by(Move.Unit.STEP, false).moment().step());
        assertEquals("6", client.by(Move.Unit.INSTANT, false).moment().time());
        assertEquals(
                "8", client.move(Move.toEventOf("row.stage[1]", false)).moment().time());
        assertEquals("14", client.move(Move.toTime("13")).moment().time());
        assertEquals("12", client.by(Move.Unit.INSTANT, true).moment().time());
        assertEquals("11.5", client.by(Move.Unit.STEP, true).moment().time());
        assertEquals(
                at("11 internal of stage[1]: Server", "internal {\n      log"),
                client.by(Move.Unit.TRANSITION, true).where());
        assertEquals("9", client.move(Move.toEventOf("source", true)).moment().time());
        assertEquals("5.5", client.move(Move.toTime("4")).moment().time());
        assertEquals("the run has only had the events 1 to 25", Client.refusal(client.server.move(Move.toEvent(99))));
    }

    @Test
    void rowsAndLogsArePrintedOnceAsByAPlainRun() {
        assertEquals("end", client.resume().stop().getReason());
        assertEquals("the start of the run", client.reverse().stop().getDescription());
        client.resume();
        assertEquals(Plain.output(Plain.run(sample.file(), "Line", "--until", "20")), client.printed("stdout"));
        assertEquals(
                1,
                client.printed("stderr")
                        .lines()
                        .filter("[8] Line.row.stage[1]: served 1"::equals)
                        .count());
    }

    @Test
    void expressionsAreTheLanguagesOwn() {
        client.move(Move.toTime("6")).move(Move.toEventOf("row", false)).over().over();
        assertEquals("[4]", client.value("queue.map(each => each.id * 2)"));
        assertEquals("8.5", client.value("now + half(job.size)"));
        assertEquals("true", client.value("phase == idle and in.size() == 1 and path == \"Line.row.stage[0]\""));
        assertEquals("3", client.value("source.made + row.stage[1].queue.size()"));
        assertEquals("\"source.made\"", client.value("\"source.made\""));
        assertEquals("division by zero", Client.refusal(client.evaluating("1 / (job.id - 2)")));
        assertEquals("the expression is not complete", Client.refusal(client.evaluating("1 +")));
        assertEquals("expected one expression", Client.refusal(client.evaluating("1 log 2")));
        assertTrue(Client.refusal(client.evaluating("queue.removeFirst()")).contains("cannot change"));
        assertTrue(Client.refusal(client.evaluating("qeue")).contains("'qeue'"));
    }

    @Test
    void causesLeadBackThroughCouplingsAndTimers() {
        client.resume();
        Event done = client.events(1, false, 1, new EventFilter("row.stage[1]", Set.of(Event.Kind.SEND), "id=2"))
                .get(0);
        List<String> chain = Client.get(client.server.causes(new SimulationServer.Why(done.id(), 10))).links().stream()
                .map(link -> link.event().time() + " " + link.event().kind().label() + " "
                        + link.event().component())
                .toList();
        assertEquals(
                List.of(
                        "11 send Line.row.stage[1]",
                        "8.5 external Line.row.stage[1]",
                        "8.5 send Line.row.stage[0]",
                        "6 external Line.row.stage[0]",
                        "6 send Line.source",
                        "3 internal Line.source"),
                chain);
        assertEquals(
                "made changed from 5 to 6",
                client.move(Move.toLastChange("source", "made")).stop().getDescription());
        assertEquals(at("18 internal of source: Source", "made += 1"), client.where());
        assertEquals(
                "work changed from 0 to 2.5",
                client.move(Move.toLastChange("row.stage[1]", "work")).stop().getDescription());
        assertEquals(
                "5.5",
                client.move(Move.toLastChange("row.stage[1]", "work")).moment().time());
        assertEquals(
                List.of("6 Line.source"),
                Client.get(client.server.agenda(new SimulationServer.Count(9))).entries().stream()
                        .map(entry -> entry.time() + " " + entry.component())
                        .toList());
    }

    @Test
    void changesByHandAreRepeated() {
        client.move(Move.toTime("6"));
        assertEquals(
                "41",
                Client.get(client.setting(
                                client.scopes(client.frameOf("source")).get("State"), "made", "made + 40"))
                        .getValue());
        Client.get(client.injecting("source", "stop", "", "10"));
        Client.get(client.injecting("row.stage[1]", "in", "Job(7, 1)", "15"));
        client.resume();
        String rows =
                "time,port,value\n8,done,\"Job(id=1, size=5)\"\n11,done,\"Job(id=42, size=5)\"\n14,done,\"Job(id=43, size=5)\"\n15.5,done,\"Job(id=7, size=1)\"\n";
        assertEquals(rows, client.printed("stdout"));
        List<Event> events = client.events(1, false, 100, EventFilter.ALL);
        assertEquals("0", client.reverse().value("source.made"));
        assertEquals("43", client.resume().value("source.made"));
        assertEquals(events, client.events(1, false, 100, EventFilter.ALL));
        assertEquals(rows, client.printed("stdout"));

        client.move(Move.toTime("5"));
        int job = client.variables(
                        client.variables(client.scopes(client.stack().get(0)).get("State"))
                                .get(0)
                                .getVariablesReference())
                .get(0)
                .getVariablesReference();
        assertEquals("9", Client.get(client.setting(job, "id", "9")).getValue());
        assertTrue(client.printed("important").contains("3 changes"));
        assertEquals("6", client.resume().value("source.made"));
        assertTrue(client.printed("stdout").contains("8,done,\"Job(id=9, size=5)\""));
        assertTrue(
                Client.refusal(client.injecting("", "extra", "Job(1, 1)", "2")).startsWith("that time has passed"));
        assertTrue(Client.refusal(client.injecting("", "extra", "3", "")).contains("Job"));
    }

    @Test
    void aRunIsSavedAsATestThatPasses() throws IOException {
        Path input = Files.writeString(folder.resolve("input.csv"), "time,port,value\n1,extra,\"Job(60, 1)\"\n");
        try (Client titled = Client.at(
                sample.file(),
                "Line",
                "--set",
                "title=a \"b\"",
                "--set",
                "motto=none",
                "--seed",
                "4",
                "--input",
                input.toString())) {
            Client.get(titled.injecting("", "extra", "Job(70, 0.2)", "5.7"));
            String text = Client.get(titled.move(Move.toTime("12")).server.test(new SimulationServer.Name("Saved")))
                    .text();
            assertTrue(
                    text.contains("  at 5.7 send extra(Job(id=70, size=0.2))\n")
                            && text.contains("  at 2 expect done(Job(id=60, size=1))\n"),
                    text);
            assertTrue(text.contains("test Saved of Line(title = \"a \\\"b\\\"\", motto = none) {"), text);
            assertEquals("12", titled.moment().time());
            Files.writeString(folder.resolve("saved.devs"), text);
            assertTrue(Plain.output(List.of("test", folder.toString())).startsWith("passed: works.Saved"));
        }
    }
}
