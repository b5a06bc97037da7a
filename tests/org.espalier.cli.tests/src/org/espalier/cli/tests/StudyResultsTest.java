package org.espalier.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.stream.IntStream;
import org.espalier.study.Progress;
import org.espalier.study.results.RunRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A study's folder: what is in it, resuming it, and keeping it from harm. */
class StudyResultsTest {
    private static final List<String> FILES =
            List.of("runs.csv", "summary.csv", "manifest.json", "journal.jsonl", "report.html");
    private static final String WALK = """
            atomic Walk(step: real = 1, label: text = "") {
              output at: real
              state x: real = 0
              phase walking after exponential(1) {
                output { send at(x) }
                internal { x += normal(0, 10 / step); log "step" }
              }
            }
            """;
    private static final String SWEEP =
            "experiment X(end: real = 20) of Walk { vary step in [1, 2, 4]  replications 5  until end  measure far: max on at }";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                SWEEP,
                "experiment X of Walk { vary step from 1 to 9  replications 2  until 9  measure far: max on at  minimize far  search budget 40 }"
            })
    void resumesToTheSameFilesWhereverItWasCut(String experiment) throws IOException {
        Project project = Project.of(folder, WALK + experiment);
        project.lines("experiment --name X --out @whole --threads 1");
        String journal = project.read("whole/journal.jsonl");
        Random random = new Random(1);

        for (int cut :
                new int[] {0, random.nextInt(journal.length()), random.nextInt(journal.length()), journal.length()}) {
            project.write(cut + "/manifest.json", project.read("whole/manifest.json"));
            project.write(cut + "/journal.jsonl", journal.substring(0, cut));
            Cli resumed = project.execute("experiment --name X --threads 3 --out @" + cut);

            long kept = journal.substring(0, cut)
                    .lines()
                    .filter(line -> line.matches("\\{\"run\".*}"))
                    .count();
            assertEquals(kept > 0, resumed.err().contains("; " + kept + " were there already"), resumed.err());
            FILES.forEach(file -> assertEquals(project.read("whole/" + file), project.read(cut + "/" + file), file));
        }
    }

    @Test
    void noticesThatADataFileHasChanged() {
        Project project = Project.of(folder, """
                import espalier.tsplib.*
                atomic Reader(file: text) { state size = textOfFile(file).size() }
                experiment X(path: text) of Reader(path) { measure length: last of size }
                """);
        String study = "experiment --name X --out @out --set path=" + folder.resolve("data.txt");
        project.write("data.txt", "abc");
        project.lines(study);
        String journal = project.read("out/journal.jsonl");
        // The SHA-256 of "abc" is the first example of FIPS 180.
        assertTrue(journal.contains("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"), journal);
        project.lines(study);

        project.write("data.txt", "abcd");
        project.execute(study).assertFails(2, "holds results from before the data file 'data.txt' was changed");
        assertEquals(journal, project.read("out/journal.jsonl"));
        project.execute("replay --results @out --run 1").assertFails(0, "warning: 'data.txt' has changed");

        // As an earlier release wrote it, with no line for the file.
        project.write("out/journal.jsonl", journal.substring(journal.indexOf('\n') + 1));
        project.execute(study).assertFails(0, "1 were there already");
    }

    @Test
    void doesNotMakeARunAgain() {
        Project project = Project.of(folder, WALK + SWEEP);
        project.study();
        project.write(
                "out/journal.jsonl",
                project.read("out/journal.jsonl").replaceFirst("\"values\":\\[[^]]*]", "\"values\":[12345]"));

        assertEquals("12345", project.study().get(0).get("far"));
    }

    @Test
    void overwritesNothingElse() {
        Project project = Project.of(folder, WALK + SWEEP + SWEEP.replace("X(", "Y("));
        project.study();
        List<String> before =
                FILES.stream().map(file -> project.read("out/" + file)).toList();
        project.write("notes/runs.csv", "mine");
        project.write("site/manifest.json", "{\"name\": \"a web app\"}");

        project.execute("experiment --name Y --out @out")
                .assertFails(2, "out holds the results of 'X', and nothing is overwritten");
        project.execute("experiment --name X --out @out --set end=21")
                .assertFails(2, "results for other values of --set");
        project.execute("experiment --name X --out @notes").assertFails(2, "notes is not an empty folder");
        project.execute("experiment --name X --out @notes/runs.csv").assertFails(2, "is not an empty folder");
        project.execute("experiment --name X --out @site")
                .assertFails(2, "a manifest.json that this version did not write");
        project.write("m.devs", WALK.replace("10 / step", "11 / step") + SWEEP);
        project.execute("experiment --name X --out @out")
                .assertFails(2, "from before the model or the experiment was changed");

        assertEquals(
                before, FILES.stream().map(file -> project.read("out/" + file)).toList());
        assertEquals("mine", project.read("notes/runs.csv"));
        project.write(
                "m.devs",
                "// Only a comment and another model are new.\natomic Other {}\n" + WALK.replace("  ", "\t") + SWEEP);
        assertTrue(project.execute("experiment --name X --out @out").err().contains("15 were there already"));
    }

    @Test
    void recordsAFailedRunAndGoesOn() {
        Project project = Project.of(
                folder,
                WALK
                        + "experiment X of Walk { vary step in [1, 0, 2]  until 9  measure far: max on at  measure odd: last of 1 / (step - 2)  minimize far }");

        Cli result = project.execute("experiment --name X --out @out");

        result.assertFails(3, "2 runs failed; the first is run 2:");
        assertTrue(result.out().startsWith("best: design 1 (step = 1)"), result.out());
        List<String> errors = project.table("out/runs.csv").stream()
                .map(run ->
                        run.get("error").replaceFirst(".*m\\.devs", "").replaceFirst("at time [\\d.]+", "at time T"))
                .toList();
        assertEquals(
                List.of(
                        "",
                        ":6:34: error: division by zero (in Walk at time T)",
                        ":9:104: error: division by zero (in the experiment's code)"),
                errors);
        project.execute("replay --results @out --run 2").assertFails(3, "m.devs:6:34: error: division by zero");
    }

    @Test
    void failsOnlyTheDesignForWhichAClauseFails() {
        Project project = Project.of(
                folder,
                WALK + "experiment X of Walk { vary step in [1, 0, 2]  until 8 / step  measure n: count on at }");

        assertEquals(3, project.execute("experiment --name X --out @out").status());

        assertEquals(List.of("8", "", "4"), Project.columns(project.table("out/runs.csv"), "end"));
        project.execute("replay --results @out --run 2").assertFails(3, "m.devs:9:54: error: division by zero");
    }

    @Test
    void replaysARunAsItWas() {
        Project project = Project.of(
                folder, WALK + SWEEP.replace("until end", "stop when abs(x) > end  measure seen: count on at"));
        Map<String, String> row = project.study().get(7);

        Cli replay = project.execute("replay --results @out --run 8");

        assertEquals(row.get("seen"), "" + replay.rows().size());
        assertEquals(
                Double.parseDouble(row.get("far")),
                replay.rows().stream()
                        .mapToDouble(line -> Double.parseDouble(line.split(",")[2]))
                        .max()
                        .orElseThrow());
        assertEquals(
                project.execute(
                        "run --model Walk --set step=2 --seed " + row.get("seed") + " --until " + row.get("end")),
                replay);
        project.execute("replay --results @out --run 16").assertFails(2, "has no run 16");
        project.execute("replay --results @nowhere --run 1").assertFails(2, "nowhere holds no study");
    }

    @Test
    void keepsTextAsText() {
        Project project = Project.of(folder, WALK + """
                experiment X of Walk {
                  vary label in ["<script>alert(1)</script>", "=1+1", "a\\"><img src=x>,\\n&amp;"]
                  vary step in [1, 2]
                  until 5
                  measure end: count on at when label != "</code><b>"
                  measure far: last of 1 / (if label == "=1+1" then "<u>".toInt().get() else 1)
                  minimize end
                  require label != "<i>"
                }
                """);
        project.execute("experiment --name X --out @out");
        String report = project.read("out/report.html");

        assertEquals(
                List.of("<script>alert(1)</script>", "'=1+1", "a\"><img src=x>,\n&amp;"),
                Project.columns(project.table("out/runs.csv"), "label").stream()
                        .distinct()
                        .toList());
        assertTrue(project.read("out/runs.csv")
                .startsWith("run,design,replication,seed,label,step,end (measure),far,end,error\n"));
        assertTrue(report.contains("&lt;script&gt;alert(1)&lt;/script&gt;") && report.contains("&amp;amp;"), report);
        assertEquals(
                List.of("<script>"),
                java.util.regex.Pattern.compile("<(script|img|b|u|i)\\b[^>]*>")
                        .matcher(report)
                        .results()
                        .map(MatchResult::group)
                        .toList());
        assertFalse(report.contains("http:") || report.contains("https:"), report);
    }

    @Test
    void readsArgumentsOfAnyType() {
        Project project = Project.of(folder, WALK + """
                record Plan(steps: List<real>, name: text = "plan" + steps.size())
                experiment X(plan: Plan, extra: int? = none) of Walk {
                  vary step in plan.steps
                  vary label in [plan.name]
                  until 1
                  measure m: last of extra.orElse(0)
                }
                """);

        project.execute("experiment --name X --out @out").assertFails(2, "'plan' needs a value");
        project.execute("experiment --name X --out @out --set plan=7").assertFails(2, "--set plan=7");
        project.lines("experiment --name X --out @out --set plan=Plan([1,2.5]) --set extra=4");
        assertEquals(
                List.of("1 plan2 4", "2.5 plan2 4"),
                Project.columns(project.table("out/runs.csv"), "step", "label", "m"));
    }

    @Test
    void reportsProgressAndTheTimeLeft() {
        StringWriter err = new StringWriter();
        long[] now = {0};
        Progress progress = new Progress(new PrintWriter(err), false, () -> now[0]);
        progress.expect(105);
        progress.skipped();
        IntStream.range(0, 4).forEach(run -> progress.made(RunRecord.failed(run, run == 0 ? "boom" : "")));

        progress.show();
        now[0] = 6_000_000_000L;
        progress.show();
        progress.show();

        assertEquals(
                List.of("progress: 5 of 105 runs, 1 failed, 2 min 30 s left"),
                err.toString().lines().toList());
    }
}
