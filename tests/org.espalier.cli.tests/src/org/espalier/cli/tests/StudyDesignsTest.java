package org.espalier.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which designs an experiment runs. */
class StudyDesignsTest {
    private static final String MODELS = """
            atomic Box(a: real = 0, b: real = a + 1, label: text = "") { state drawn = random() }
            coupled Shelf(n: int = 2) { component box[i in 0..<n]: Box(a = i) }
            ses Rooms {
              entity Room(n: int in 1..2, width: real = 1) {
                aspect parts { component spot[i in 0..<n]: Spot  optional component lamp: Lamp }
              }
              entity Spot(height: real = 5) { specialization kind { Low, High } }
              entity Low = Box(1, b = height)
              entity High = Box(10, b = height)
              entity Lamp(watts: real = 40) = Box(watts)
              rule lamp == present implies spot[0].kind == High
            }
            pruning Dark of Rooms { lamp = absent; n = 2; spot[0].kind = Low }
            """;

    @TempDir
    Path folder;

    @Test
    void sweepsTheFilteredProductWithCommonRandomNumbers() {
        List<Map<String, String>> runs = study("""
                experiment X of Box {
                  vary a from 0.1 to 0.3 step 0.1
                  vary label in ["x", "none"]
                  where a < 0.3 or label == "x"
                  replications 2
                  measure second: last of b
                  measure luck: last of drawn
                }
                """);

        assertEquals(
                List.of(
                        "1 1 0.1 x 1.1",
                        "1 2 0.1 x 1.1",
                        "2 1 0.1 none 1.1",
                        "2 2 0.1 none 1.1",
                        "3 1 0.2 x 1.2",
                        "3 2 0.2 x 1.2",
                        "4 1 0.2 none 1.2",
                        "4 2 0.2 none 1.2",
                        "5 1 0.3 x 1.3",
                        "5 2 0.3 x 1.3"),
                Project.columns(runs, "design", "replication", "a", "label", "second"));
        assertEquals(2, new HashSet<>(Project.columns(runs, "replication", "seed", "luck")).size());
        assertEquals(2, new HashSet<>(Project.columns(runs, "luck")).size());
    }

    @Test
    void reachesParametersInsideAPlainModel() {
        List<Map<String, String>> runs = study("""
                experiment X(k: int = 0) of Shelf(n = 3) {
                  vary k in 1..2
                  vary box[1].a in [70]
                  set box[*].a = 100 * k
                  measure total: last of box.map(x => x.a).sum()
                  measure follower: last of box[1].b
                }
                """);

        assertEquals(List.of("1 270 71", "2 470 71"), Project.columns(runs, "k", "total", "follower"));
    }

    @Test
    void sweepsTheOpenChoicesAndAFactorOnlyWhereItApplies() {
        List<Map<String, String>> runs = study("""
                experiment X of Rooms {
                  vary lamp.watts in [25, 60]
                  vary spot[*].kind
                  measure total: last of spot.map(x => x.a).sum() + (if lamp == present then lamp.a else 0) + 1000 * n
                }
                """);

        assertEquals(
                Set.of(
                        " Low 1 absent 1001",
                        " Low 2 absent 2002",
                        " High 1 absent 1010",
                        " High 2 absent 2020",
                        "25 High 1 present 1035",
                        "60 High 1 present 1070",
                        "25 High 2 present 2045",
                        "60 High 2 present 2080"),
                Set.copyOf(Project.columns(runs, "lamp.watts", "spot[*].kind", "n", "lamp", "total")));
        assertEquals(8, runs.size());
        assertFalse(runs.get(0).containsKey("spot[0].kind"));
    }

    @Test
    void replacesWhatThePruningDecides() {
        List<Map<String, String>> runs = study("""
                experiment X of Dark {
                  vary n
                  set spot[0].height = 3 * n
                  set spot[1].a = 0.5
                  measure first: last of spot[0].b
                  measure total: last of spot.map(x => x.a).sum()
                }
                """);

        assertEquals(
                List.of("1  3 1", "2 Low 6 1.5", "2 High 6 1.5"),
                Project.columns(runs, "n", "spot[1].kind", "first", "total"));
    }

    @Test
    void samplesDifferentDesignsThatPassTheFilter() {
        List<Map<String, String>> runs = study(
                "experiment X of Box { vary a in 1..10  vary b in 1..10  where a < b  sample 40  measure m: last of b - a }");

        assertEquals(40, new HashSet<>(Project.columns(runs, "a", "b")).size());
        assertTrue(runs.stream().allMatch(run -> Double.parseDouble(run.get("m")) > 0));
    }

    @Test
    void usesEachStratumOfALatinHypercubeOnce() {
        List<Map<String, String>> runs = study("""
                experiment X of Box {
                  vary a from 0 to 20
                  vary b from -10 to 0
                  vary label in ["p", "q", "r", "s"]
                  sample 20 latin hypercube
                  measure m: last of a
                }
                """);
        List<Integer> all = IntStream.range(0, 20).boxed().toList();
        List<Integer> first =
                runs.stream().map(run -> (int) Double.parseDouble(run.get("m"))).toList();
        List<Integer> second = runs.stream()
                .map(run -> (int) (2 * (Double.parseDouble(run.get("b")) + 10)))
                .toList();

        assertEquals(all, first.stream().sorted().toList());
        assertEquals(all, second.stream().sorted().toList());
        assertNotEquals(first, second);
        assertEquals(
                Map.of("p", 5L, "q", 5L, "r", 5L, "s", 5L),
                runs.stream().collect(Collectors.groupingBy(run -> run.get("label"), Collectors.counting())));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            experiment X of Rooms { vary n in 1..3  measure m: last of 1 }          | 'n' cannot be 3; it has '1' and '2'
            experiment X of Rooms { vary width  measure m: last of 1 }              | 'width' has no domain
            experiment X of Rooms { set lamp = present  set spot[0].kind = Low  measure m: last of 1 } | this conflicts with
            experiment X of Box { vary a in 1..5000  vary b in 1..5000  measure m: last of 1 } | 25000000 designs make over 10000000 runs
            experiment X of Box { vary a from 2 to 1 step 1  measure m: last of 1 } | 'a' has no value to choose
            experiment X of Box { vary a from 1 to 2 step 0  measure m: last of 1 } | the step must be positive
            experiment X of Box { set a = b  set b = a  measure m: last of 1 }      | depends on itself
            experiment X of Box(a = 1) { vary a in [2]  measure m: last of 1 }      | 'a' is also set by 'a = 1'
            experiment X of Box { replications 0  measure m: last of 1 }            | 'replications' needs a number from 1
            experiment X of Box { vary a in [1, 2]  seed round(a)  measure m: last of 1 } | this must be the same for all designs
            experiment X of Box { warmup 5  until 5  measure m: last of 1 }         | 'warmup' needs a time from 0 to before 'until'
            experiment X of Box { until 1e12  measure m: last of 1 }                | use a coarser 'resolution'
            experiment X of Box { measure m: quantile(95) of 1 }                    | a quantile needs a share from 0 to 1, but this is 95
            atomic N(k: int) {} experiment X of N { measure m: last of 1 }          | nothing gives a value to 'k'
            ses S { entity R { specialization s { A, B } } entity A = Box entity B } experiment X of S { measure m: last of 1 } | no model is bound to 'B'
            ses S { entity R(x: real = 1) = Box rule x > 0 } experiment X of S { vary x from 1 to 2  sample 3  measure m: last of 1 } | choices or rules depend on 'x'
            """)
    void refusesBeforeItWritesAnything(String declarations, String message) {
        Project project = Project.of(folder, MODELS + declarations);

        project.execute("check").assertFails(1, message);
        project.execute("experiment --name X --out @out").assertFails(1, message);
        assertFalse(Files.exists(folder.resolve("out")));
    }

    private List<Map<String, String>> study(String experiment) {
        return Project.of(folder, MODELS + experiment).study();
    }
}
