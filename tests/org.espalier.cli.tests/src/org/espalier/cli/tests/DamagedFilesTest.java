package org.espalier.cli.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.espalier.cli.ModelCache;
import org.espalier.cluster.hosts.Placement;
import org.espalier.cluster.settings.ClusterFile;
import org.espalier.debug.events.BadTraceException;
import org.espalier.debug.events.EventFilter;
import org.espalier.debug.events.EventQuery;
import org.espalier.debug.events.Trace;
import org.espalier.diagram.layout.Positions;
import org.espalier.runner.Failure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Seeded mutations of each kind of input, which must be read or else refused in words. */
class DamagedFilesTest {
    private static final List<String> INSERTS =
            List.of("", "", "\"", "(", "[", "{", "]", ",", ";", ":", "=", "\n", " ", "-", "0", "é", "null", "1e999");
    private static final Pattern CRASH = Pattern.compile("internal error|Exception|\tat |out of memory|too deeply");

    @TempDir
    Path folder;

    private final Random random = new Random(12);

    private String mutated(String text) {
        int start = random.nextInt(text.length());
        int end = Math.min(text.length(), start + random.nextInt(random.nextBoolean() ? 2 : 20));
        String middle = random.nextInt(5) == 0
                ? text.substring(start, end).repeat(3)
                : INSERTS.get(random.nextInt(INSERTS.size()));
        return text.substring(0, start) + middle + text.substring(end);
    }

    private static void assertNoCrash(Cli result, String input) {
        assertFalse(CRASH.matcher(result.err()).find(), result.err() + input);
    }

    private static void assertReadOrRefused(Class<? extends Exception> refusal, String input, Executable reading) {
        try {
            reading.execute();
        } catch (Throwable thrown) {
            if (!refusal.isInstance(thrown)) {
                throw new AssertionError(input, thrown);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = "MS4", mode = EnumSource.Mode.EXCLUDE)
    void filesThatPeopleWrite(UserFile kind) throws IOException {
        ModelCache cache = new ModelCache(folder.resolve("cache"));
        for (int i = 0; i < 30; i++) {
            String text = mutated(kind.text);
            assertNoCrash(kind.read(folder, text.getBytes(StandardCharsets.UTF_8), cache), text);
        }
    }

    @Test
    void valuesOfParameters() {
        Project.of(folder, "record Job(id: int, tags: Map<text, real>) coupled M(jobs: List<Job>) { log jobs }");
        ModelCache cache = new ModelCache(folder.resolve(".cache"));
        for (int i = 0; i < 60; i++) {
            String value = "jobs=" + mutated("[Job(1, {\"a\\n\": 2.5e3}), Job(id=2, tags={})]");
            assertNoCrash(Cli.execute(cache, "", "run", folder.toString(), "--model", "M", "--set", value), value);
        }
    }

    @Test
    void layouts() {
        for (int i = 0; i < 300; i++) {
            String text = mutated("espalier-layout 1\n\nShop door 40 -120\n");
            assertReadOrRefused(Positions.UnreadableException.class, text, () -> Positions.parse("m.layout", text));
        }
    }

    @Test
    void clustersAndPlacements() {
        Project project = new Project(folder);
        for (int i = 0; i < 300; i++) {
            project.write("c", "workers = 127.0.0.1:47500\n" + mutated("data = \".\"\ntimeout = 30 # seconds\n"));
            assertReadOrRefused(Failure.class, project.read("c"), () -> ClusterFile.read(folder.resolve("c")));
            project.write("p", mutated("north = rover[0].pilot, cell[*, 1]\nsouth = plot\n"));
            assertReadOrRefused(Failure.class, project.read("p"), () -> Placement.read(folder.resolve("p")));
        }
    }

    @Test
    void traces() {
        Project project = new Project(folder);
        Path file = folder.resolve("run.trace");
        String shop = Cli.ROOT.resolve("examples/shop").toString();
        Cli.execute("run", shop, "--model", "Shop", "--until", "5", "--trace", file.toString())
                .rows();
        String trace = project.read("run.trace");
        for (int i = 0; i < 300; i++) {
            project.write("run.trace", mutated(trace));
            assertReadOrRefused(BadTraceException.class, project.read("run.trace"), () -> {
                try (Trace opened = new Trace(file)) {
                    opened.find(new EventQuery(1, false, 1000, EventFilter.ALL));
                    opened.agendaAfter(5, 10);
                }
            });
        }
    }

    @Test
    void resultsFolders() {
        Project project = Project.of(folder, """
                coupled M(n: int = 1) {}
                experiment X of M { vary n in 1..2  measure m: last of 1 }
                """);
        project.study();
        for (String name : List.of("out/manifest.json", "out/journal.jsonl")) {
            String sound = project.read(name);
            for (int i = 0; i < 10; i++) {
                String text = mutated(sound);
                project.write(name, text);
                assertNoCrash(project.execute("experiment --name X --out @out"), text);
            }
            project.write(name, sound);
        }
    }
}
