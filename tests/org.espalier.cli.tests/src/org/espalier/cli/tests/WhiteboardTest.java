package org.espalier.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.espalier.cli.ModelCache;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What model tests cannot show of {@code espalier.whiteboard}: its errors, and its examples' tables, trace and study. */
class WhiteboardTest {
    private static final String EXAMPLE =
            Cli.ROOT.resolve("examples/whiteboard").toString();
    private static final Pattern SOLVER_STARTS = Pattern.compile(
            "\"event\":\"external\".*\"component\":\"[^\"]*agent\\[(\\d)]\\.solver\".*\"question\":.*?\"id\":(\\d)");

    private static final String MISTAKES = """
            import espalier.basic.*
            import espalier.whiteboard.*

            enum Mistake { cycle, sharedCycle, noParts, kernelWithParts, unknownProblem, negativeCost, badAdvice, badResult }

            coupled M(mistake: Mistake) {
              component script: Script<Question>([Timed(1, Question(1, "x"))])
              if mistake == sharedCycle {
                component board: Whiteboard(2)
                let known = [{"x": allOf(["y"]), "z": allOf(["y"])}, {"y": anyOf(["z"])}]
                component agent[i in 1..2]: Agent(i, known[i - 1], CostTable({}))
                connect script.out -> board.in
                connect board.toAgent(d) -> agent[d.agent].in(d.message)
                connect agent[*].out -> board.fromAgent
              } else {
                let problems = match mistake {
                  case cycle => {"x": allOf(["k"]), "u": allOf(["v"]), "v": anyOf(["k", "u"])}
                  case noParts => {"x": anyOf([])}
                  case kernelWithParts => {"k": allOf(["x"])}
                  else => {"x": allOf(["k"])}
                }
                let expertise = match mistake {
                  case unknownProblem => Expertise(CostTable({}), {"w"})
                  case negativeCost => Expertise(CostTable({"k": -1.0}))
                  else => Expertise(Consultant({"k"}))
                }
                component team: Team(problems, [expertise], if mistake == badAdvice then advised else leastLoad)
                component adviser: Delay<int>(1)
                component consultant: Delay<KernelResult>(1)
                connect script.out -> team.in
                connect team.shortlist(s) -> adviser.in(5)
                connect adviser.out -> team.advice
                connect team.task(t) -> consultant.in(KernelResult("other", t.agent, 1))
                connect consultant.out -> team.result
              }
            }
            """;

    @TempDir
    static Path cache;

    @TempDir
    static Path mistakes;

    @TempDir
    Path folder;

    private static Cli run(String path, String model, String... flags) {
        return Cli.execute(
                new ModelCache(cache),
                "",
                Stream.concat(Stream.of("run", path, "--model", model), Stream.of(flags))
                        .toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cycle           | the decomposition is cyclic: u -> v -> u
            sharedCycle     | the decomposition is cyclic: y -> z -> y
            noParts         | the decomposition of x has no parts
            kernelWithParts | k has a decomposition, so no agent can have it as a kernel
            unknownProblem  | an agent is to decompose w, which has no decomposition
            negativeCost    | a cost must be finite and not negative, but k costs agent 1 -1
            badAdvice       | the advice is agent 5, which is not capable of x
            badResult       | agent 1 asked for k, but got a result for other
            """)
    void namesEachMistake(String mistake, String message) {
        Project.of(mistakes, MISTAKES);

        run(mistakes.toString(), "M", "--set", "mistake=" + mistake).assertFails(3, message);
    }

    @Test
    void printsTheHistoryAndTheStatistics() {
        List<String> rows = run(EXAMPLE, "ThreeAgents").rows().stream()
                .map(row -> row.replace("1000,line,", "").replaceAll(" +", " "))
                .toList();

        List<String> expected = List.of(
                "| Time | WHITEBOARD | AGENT1 | AGENT2 | AGENT3 |",
                "| 13 | Prob2 posted | | | |",
                "| 46 | | | Prob2.A9 deduced (14) | |",
                "| 89 | | | Prob2.A10 deduced (20) | |",
                "| 89 | | | Prob2 deduced (34) | |",
                "| Problem | Prob2 | Prob1 | Prob4 | Prob3 |",
                "| Arrived at | 13 | 10 | 515 | 512 |",
                "| AGENT2 tasks | 4 | 0 | 0 | 0 |",
                "| AGENT2 messages | 5 | 0 | 0 | 0 |");
        assertEquals(expected, rows.stream().filter(expected::contains).toList());
    }

    @Test
    void theTraceShowsTwoProblemsAtOnceAndEveryAgentAtWork() {
        run(EXAMPLE, "ThreeAgents", "--trace", folder.resolve("trace.jsonl").toString())
                .rows();

        List<MatchResult> starts = SOLVER_STARTS
                .matcher(new Project(folder).read("trace.jsonl"))
                .results()
                .toList();
        List<String> problems = starts.stream().map(start -> start.group(2)).toList();
        assertTrue(problems.indexOf("1") < problems.indexOf("2"), problems::toString);
        assertTrue(problems.lastIndexOf("2") < problems.lastIndexOf("1"), problems::toString);
        assertEquals(
                Map.of("1", 8L, "2", 4L, "3", 8L),
                starts.stream().collect(Collectors.groupingBy(start -> start.group(1), Collectors.counting())));
    }

    @Test
    void theCrowdSolvesEveryProblem() {
        List<String> rows = run(EXAMPLE, "Crowd", "--set", "problems=500").rows();

        assertEquals(1, rows.size());
        assertTrue(rows.get(0).endsWith(",solved,500"), rows::toString);
    }

    @Test
    void theStudyPlotsEverySizeAndPolicy() {
        Cli result = Cli.execute(
                "experiment", EXAMPLE, "--name", "SizeAndPolicy", "--set", "horizon=1500", "--out", folder.toString());

        assertEquals(0, result.status(), result.err());
        Project results = new Project(folder);
        Map<String, Double> turnaround = results.table("summary.csv").stream()
                .filter(row -> "turnaround".equals(row.get("measure")))
                .collect(Collectors.toMap(
                        row -> row.get("size") + " " + row.get("team.policy"), row -> Double.valueOf(row.get("mean"))));
        assertEquals(6 * 3, turnaround.size());
        assertTrue(turnaround.get("8 LeastLoad") < turnaround.get("3 LeastLoad"), turnaround::toString);
        assertTrue(turnaround.get("4 LeastLoad") < turnaround.get("4 Random"), turnaround::toString);
        assertTrue(results.read("report.html").contains("<svg"));
    }
}
