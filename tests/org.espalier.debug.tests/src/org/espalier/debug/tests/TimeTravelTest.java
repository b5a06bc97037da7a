package org.espalier.debug.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.espalier.debug.events.Event;
import org.espalier.debug.events.EventFilter;
import org.espalier.debug.events.EventQuery;
import org.espalier.debug.events.Explanation;
import org.espalier.debug.events.Trace;
import org.espalier.debug.protocol.ComponentInfo;
import org.espalier.debug.protocol.Moment;
import org.espalier.debug.protocol.Move;
import org.espalier.debug.protocol.SimulationServer;
import org.espalier.debug.snapshots.Album;
import org.espalier.engine.SimulationOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeTravelTest {
    /** Workers come and go, all draw random numbers, and state is changed in place at several depths. */
    private static final String CROWD = """
            record Task(id: int, marks: List<int>)
            function digits(n: int): int {
              var rest = n
              var count = 0
              while rest > 0 { rest /= 10; count += 1 }
              return count
            }
            const WIDTH = digits(1234)
            atomic Boss {
              input back: Task
              output task: Task
              output hire: int
              output fire: int
              state made = 0
              state staff = {0}
              state tally: Map<int, int>
              state last = Task(0, [0, 0])
              on back(done) {
                tally[done.id % 5] = tally.get(done.id % 5).orElse(0) + digits(done.id)
                last.marks[done.id % 2] = done.marks.sum()
              }
              phase working after if made < 2500 then uniformInt(0, 2) else infinity {
                output {
                  send task(Task(made, [uniformInt(1, 9)]))
                  if made % 7 == 0 and staff.contains(made % WIDTH) { send fire(made % WIDTH) }
                  if made % 7 != 0 and not staff.contains(made % WIDTH) { send hire(made % WIDTH) }
                }
                internal {
                  if made % 7 == 0 { staff.remove(made % WIDTH) } else { staff.add(made % WIDTH) }
                  made += 1
                }
              }
            }
            atomic Worker(luck: int) {
              input task: Task
              output done: Task
              state held: List<Task>
              on task(next) when held.size() < 3 {
                held.add(next)
                held[held.size() - 1].marks.add(uniformInt(0, luck))
                if held.size() == 1 { goto busy }
              }
              phase idle
              phase busy after uniformInt(0, 3) {
                output { send done(held.first()) }
                internal { held.removeFirst(); if held.isEmpty() { goto idle } }
              }
            }
            coupled Crowd {
              output done: int
              component boss: Boss
              component worker[0]: Worker(5)
              connect boss.task -> worker[*].task
              connect worker[*].done -> boss.back
              connect worker[*].done(task) -> done(task.marks.sum()) when digits(task.id) > 1
              on boss.hire(n) {
                component worker[n]: Worker(uniformInt(1, 9))
                select worker[n]
              }
              on boss.fire(n) { remove worker[n] }
            }
            """;

    /** A snapshot after every few steps, and room for few, so that they are thinned out all the time. */
    private static final Album.Policy FRANTIC = new Album.Policy(300_000, 200_000, 1);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"1,false,true", "2,true,true", "3,false,false"})
    void anyWayToAnEventGivesTheStateOfAStraightRun(int seed, boolean classic, boolean frantic) throws IOException {
        Sample sample = Sample.in(folder, CROWD);
        List<String> run = new ArrayList<>(Plain.run(sample.file(), "Crowd", "--seed", "" + seed));
        run.addAll(classic ? List.of("--classic") : List.of());
        Random random = new Random(seed);
        List<Map.Entry<Long, Map<String, String>>> seen = new ArrayList<>();
        try (Client client = new Client(frantic ? FRANTIC : Album.Policy.USUAL, run)) {
            client.breakOn("state Boss.made", "made % 700 == 0", "");
            for (int round = 0; round < 60; round++) {
                for (int moves = random.nextInt(4); moves >= 0; moves--) {
                    wander(client, random);
                }
                Moment moment =
                        client.by(Move.Unit.TRANSITION, random.nextBoolean()).moment();
                if (client.stop().getReason().equals("step")
                        && moment.current() != null
                        && moment.current().kind().isTransition()) {
                    seen.add(Map.entry(moment.event(), stateOf(client)));
                }
            }
            client.breakAt();
            assertEquals(Plain.output(run), client.resume().printed("stdout"));
        }
        Map<Long, Map<String, String>> straight = StraightRun.statesBefore(
                seen.stream().map(Map.Entry::getKey).collect(Collectors.toSet()),
                sample,
                "Crowd",
                SimulationOptions.DEFAULT.withSeed(seed).withClassic(classic));
        assertTrue(straight.size() > 30, "too few different events were visited");
        seen.forEach(visit ->
                assertEquals(straight.get(visit.getKey()), visit.getValue(), "before event " + visit.getKey()));
    }

    @Test
    void eventsAndCausesAreThoseOfTheTrace() throws IOException {
        Sample sample = Sample.in(folder, CROWD);
        Path file = folder.resolve("run.trace");
        Plain.output(Plain.run(sample.file(), "Crowd", "--trace", file.toString()));
        Random random = new Random(5);
        try (Client client = Client.at(sample.file(), "Crowd");
                Trace trace = new Trace(file)) {
            long last = client.resume().moment().lastEvent();
            assertEquals(
                    last,
                    trace.find(new EventQuery(Long.MAX_VALUE, true, 1, EventFilter.ALL))
                            .events()
                            .get(0)
                            .id());
            for (int round = 0; round < 20; round++) {
                EventFilter filter = round % 2 == 0
                        ? EventFilter.ALL
                        : new EventFilter("worker[2]|worker[3]", Set.of(Event.Kind.ADD, Event.Kind.CONFLUENT), "");
                EventQuery query = new EventQuery(1 + random.nextLong(last), random.nextBoolean(), 25, filter);
                assertEquals(
                        outline(trace.find(query).events()),
                        outline(Client.get(client.server.events(query)).events()));
                assertEquals(
                        outline(Lists.transform(
                                Explanation.chain(trace, trace.get(query.from()), 8), Explanation::event)),
                        outline(Lists.transform(
                                Client.get(client.server.causes(new SimulationServer.Why(query.from(), 8)))
                                        .links(),
                                Explanation::event)));
            }
            assertEquals("end", client.moment().activity());
        }
    }

    /** Values are left out, since a trace has them as JSON. */
    private static List<String> outline(List<Event> events) {
        return events.stream()
                .map(event -> List.of(
                                event.id(),
                                event.step(),
                                event.time(),
                                event.kind(),
                                event.component(),
                                event.port(),
                                event.phase(),
                                event.next(),
                                event.cause(),
                                Lists.transform(event.inputs(), Event.Input::cause))
                        .toString())
                .toList();
    }

    private static void wander(Client client, Random random) {
        Moment here = client.moment();
        switch (random.nextInt(11)) {
            case 0 -> client.in().in();
            case 1 -> client.back().back();
            case 2 -> client.out().over();
            case 3 -> client.by(Move.Unit.STEP, random.nextBoolean());
            case 4 -> client.by(Move.Unit.INSTANT, random.nextBoolean());
            case 5 -> client.move(Move.toTime("" + random.nextInt(2400)));
            case 6 ->
                client.move(
                        here.lastEvent() == 0 ? Move.toTime("9") : Move.toEvent(1 + random.nextLong(here.lastEvent())));
            case 7 -> client.move(Move.toLastChange("boss", "tally"));
            case 8 -> client.reverse();
            case 9 -> client.move(Move.toTime("2450"));
            default -> {
                String before = client.where() + client.value("boss.last");
                client.value("uniform(0, 1) + WIDTH");
                client.events(1 + random.nextLong(1 + here.lastEvent()), true, 5, EventFilter.ALL);
                assertEquals(before, client.where() + client.value("boss.last"));
            }
        }
    }

    private static Map<String, String> stateOf(Client client) {
        Map<String, String> state = new TreeMap<>();
        for (ComponentInfo component : Client.get(client.server.components(new SimulationServer.Children("", 0, 99)))
                .children()) {
            state.put(component.path(), component.phase() + " " + component.next());
            client.values(client.frameOf(component.path()), "State")
                    .forEach((name, value) -> state.put(component.path() + "." + name, value));
        }
        return state;
    }
}
