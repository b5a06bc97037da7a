package org.espalier.cluster.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random models under random placements give what a single process gives. */
class RandomPlacementsTest {
    private static final int MODELS = 80;
    private static final List<String> HOSTS = List.of("north", "south", "west");

    private static Path folder;
    private static Rehearsal rehearsal;

    @BeforeAll
    static void compile(@TempDir Path temporary) throws IOException {
        folder = temporary;
        try (InputStream in = RandomPlacementsTest.class.getResourceAsStream("nets.devs")) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            rehearsal = new Rehearsal(folder, "Net", text, text);
        }
        String note = "\"Note(5, 0, wild, origin, {}, [])\"\n";
        Files.writeString(folder.resolve("in.csv"), "time,port,value\n0,a," + note + "1,b," + note + "1,a," + note);
    }

    @Test
    void outputsAndLogsAreEqualWhateverIsPlaced() throws IOException {
        Map<String, Integer> kinds = new HashMap<>();
        for (int seed = 0; seed < MODELS; seed++) {
            Outcome alone = rehearsal.alone(flags(seed, "alone"));
            List<JsonObject> events = events("alone");
            events.forEach(event -> kinds.merge(event.get("event").getAsString(), 1, Integer::sum));
            Map<String, String> hosts = place(withParents(components(events)), new Random(seed));
            assertSame(alone, rehearsal.placed(textOf(hosts), flags(seed, "placed")), seed + "\n" + textOf(hosts));
        }
        for (String kind : List.of("confluent", "add", "remove", "input")) {
            assertTrue(kinds.get(kind) > MODELS / 4, kinds.toString());
        }
    }

    @Test
    void theTraceIsEqualIfAtomicModelsArePlacedAndIdleHostsAreLeftAlone() throws IOException {
        for (int seed = MODELS; seed < 2 * MODELS; seed++) {
            Outcome alone = rehearsal.alone(flags(seed, "alone"));
            List<JsonObject> events = events("alone");
            Map<String, String> hosts = place(components(events), new Random(seed));
            String witness = seed + "\n" + textOf(hosts);
            assertSame(alone, rehearsal.placed(textOf(hosts), flags(seed, "placed")), witness);
            assertEquals(
                    Files.readString(folder.resolve("alone")), Files.readString(folder.resolve("placed")), witness);
            assertEquals(
                    neededContacts(events, hosts).stream().sorted().toList(),
                    rehearsal.contacts.stream().sorted().toList(),
                    witness);
        }
    }

    /** A host is needed once at the start, and once in a step for each of: outputs, transitions and newcomers. */
    private static List<String> neededContacts(List<JsonObject> events, Map<String, String> hosts) {
        Set<List<String>> needs = new HashSet<>();
        hosts.forEach((path, host) -> {
            if (!path.contains("guest")) {
                needs.add(List.of(host, "start"));
            }
        });
        for (JsonObject event : events) {
            String host = hosts.get(pathOf(event));
            String step = event.get("step").getAsString();
            List<String> reasons =
                    switch (host == null ? "" : event.get("event").getAsString()) {
                        case "internal", "confluent" -> List.of("outputs", "transitions");
                        case "external" -> List.of("transitions");
                        case "add" -> List.of("newcomers");
                        default -> List.of();
                    };
            reasons.forEach(reason -> needs.add(List.of(host, step, reason)));
        }
        return needs.stream().map(need -> need.get(0)).toList();
    }

    private static void assertSame(Outcome alone, Outcome placed, String witness) {
        assertEquals(0, alone.status(), alone.err());
        assertEquals(
                alone,
                new Outcome(placed.status(), placed.out(), placed.err().replaceAll(".*guest.* at the start\\R", "")),
                witness);
    }

    private static String[] flags(int seed, String trace) {
        return Stream.of(
                        "--seed=" + seed,
                        "--classic=" + (seed % 3 == 0),
                        "--format=JSONL",
                        "--input=" + folder.resolve("in.csv"),
                        "--trace=" + folder.resolve(trace))
                .toArray(String[]::new);
    }

    private static List<JsonObject> events(String trace) throws IOException {
        return Files.readAllLines(folder.resolve(trace)).stream()
                .map(line -> JsonParser.parseString(line).getAsJsonObject())
                .filter(event -> event.has("component"))
                .toList();
    }

    private static String pathOf(JsonObject event) {
        return event.get("component").getAsString().replaceFirst("^Net\\.?", "");
    }

    private static Set<String> components(List<JsonObject> events) {
        return events.stream()
                .map(RandomPlacementsTest::pathOf)
                .filter(path -> !path.isEmpty())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static Set<String> withParents(Set<String> paths) {
        Set<String> all = new TreeSet<>(paths);
        for (String path : paths) {
            for (int point = path.indexOf('.'); point > 0; point = path.indexOf('.', point + 1)) {
                all.add(path.substring(0, point));
            }
        }
        return all;
    }

    /** Places the first path and about half of the rest, but nothing inside what is placed. */
    private static Map<String, String> place(Set<String> sortedPaths, Random random) {
        Map<String, String> hosts = new TreeMap<>();
        for (String path : sortedPaths) {
            if ((hosts.isEmpty() || random.nextBoolean())
                    && hosts.keySet().stream().noneMatch(path::startsWith)) {
                hosts.put(path, HOSTS.get(random.nextInt(HOSTS.size())));
            }
        }
        return hosts;
    }

    private static String textOf(Map<String, String> hosts) {
        List<String> lines = new ArrayList<>();
        hosts.forEach((path, host) -> lines.add(host + " = " + path));
        return String.join("\n", lines);
    }
}
