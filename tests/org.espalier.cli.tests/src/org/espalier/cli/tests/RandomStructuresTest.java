package org.espalier.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** On random structures with rules, the solver agrees with brute force, and every design compiles to the model it should. */
class RandomStructuresTest {
    private static final int STRUCTURES = Integer.getInteger("espalier.structures", 30);
    private static final int SMALLEST = 12;
    private static final int LARGEST = 150;

    @TempDir
    Path folder;

    static LongStream seeds() {
        return LongStream.iterate(0, seed -> seed + 1)
                .filter(seed -> {
                    double size = new RandomStructure(seed).size();
                    return size >= SMALLEST && size <= LARGEST;
                })
                .limit(STRUCTURES);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void agreesWithBruteForce(long seed) {
        RandomStructure structure = new RandomStructure(seed);
        Map<Map<String, String>, List<String>> expected = structure.constrain().stream()
                .collect(Collectors.toMap(RandomStructure.Design::choices, RandomStructure.Design::leaves));
        Project project = Project.of(folder, structure.text());

        assertEquals(
                expected.size() + "\n", project.execute("prune --ses S --count").out(), structure::text);
        if (expected.isEmpty()) {
            return;
        }
        List<String> listed = project.lines("prune --ses S --list");
        assertEquals(expected.size(), listed.size());
        assertEquals(
                expected.keySet(),
                listed.stream().map(RandomStructuresTest::choicesIn).collect(Collectors.toSet()),
                structure::text);

        project.write("all.devs", allDesigns(listed));
        List<String> leaves = IntStream.range(0, listed.size())
                .boxed()
                .flatMap(i -> expected.get(choicesIn(listed.get(i))).stream().map(leaf -> i + ":" + leaf))
                .toList();
        assertEquals(
                leaves,
                project.execute("run --model All").rows().stream()
                        .map(row -> row.split("[, ]")[2])
                        .toList(),
                structure::text);

        assertWrittenOutAlike(project, "P" + (listed.size() - 1) / 2);
    }

    private static void assertWrittenOutAlike(Project project, String pruning) {
        String plain = String.join("\n", project.lines("prune --pruning " + pruning + " --coupled"));
        project.write("plain.devs", plain);
        String root = plain.replaceFirst("(?s).*?coupled (\\w+).*", "$1");

        assertEquals(
                project.execute("run --seed 3 --model " + pruning),
                project.execute("run --seed 3 --model " + root),
                plain);
    }

    private static String allDesigns(List<String> listed) {
        StringBuilder prunings = new StringBuilder();
        StringBuilder all = new StringBuilder("coupled All {\noutput out: text\n");
        for (int i = 0; i < listed.size(); i++) {
            prunings.append("pruning P%d of S { %s }\n".formatted(i, listed.get(i)));
            all.append("component p%1$d: P%1$d\nconnect p%1$d.out(m) -> out(\"%1$d:\" + m)\n".formatted(i));
        }
        return prunings.append(all).append("}\n").toString();
    }

    /** A lineage in which one variant has several aspects lists the single aspects of the others too. */
    private static Map<String, String> choicesIn(String line) {
        return Stream.of(line.split("; "))
                .map(choice -> choice.split(" = "))
                .filter(choice -> choice.length == 2 && !choice[1].startsWith("only"))
                .collect(Collectors.toMap(choice -> choice[0], choice -> choice[1]));
    }
}
