package org.espalier.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.espalier.cli.Main;
import org.espalier.cli.ModelCache;
import org.espalier.runner.Console;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Counting, listing and sampling designs, and what is said of prunings that cannot be. */
class PruningTest {
    private static final String SITES = """
            ses Sites {
              entity Site(n: int in {1, 2, 3}) {
                aspect parts {
                  component net: Network
                  component node[i in 0..<n]: Node
                }
              }
              entity Network { specialization kind { Bus, Ring, Optical } }
              entity Node { specialization speed { Slow, Fast } }
              entity Slow
              entity Fast
              entity Bus
              entity Ring
              entity Optical
              rule net.kind == Bus implies n < 3
            }
            """;

    @TempDir
    Path folder;

    @Test
    void countsTheExampleOfTheContract() throws IOException {
        String example = String.join(
                "",
                java.util.regex.Pattern.compile("```\n(.*?)```", java.util.regex.Pattern.DOTALL)
                        .matcher(Cli.shared("language.md"))
                        .results()
                        .map(block -> block.group(1))
                        .filter(block -> !block.startsWith("time,"))
                        .toList());
        Project project = Project.of(folder, example);

        assertEquals(List.of("34"), project.lines("prune --ses Sites --count"));
        assertEquals(
                List.of("n = 2; net.kind = Bus; node[0].speed = Slow; node[1].speed = Fast"),
                project.lines("prune --ses Sites --pruning Small --list"));
        assertEquals(List.of(), project.lines("check"));
    }

    @Test
    void multipliesIndependentChoices() {
        int[] sizes = {6, 4, 4, 4, 4, 3, 3, 3, 4, 4};
        String variables = IntStream.range(0, sizes.length)
                .mapToObj(i -> "v" + i + ": int in 1.." + sizes[i])
                .collect(Collectors.joining(", "));

        assertEquals(
                List.of("663552"),
                Project.of(folder, "ses S { entity E(" + variables + ") }").lines("prune --ses S --count"));
    }

    /** Strings of n bits without two ones in a row number F(n + 2). The rules visit the copies in a scattered order. */
    @Test
    void countsBeyondEnumeration() {
        int copies = 151;
        String rules = IntStream.range(0, copies - 1)
                .mapToObj(i -> "rule c[%d].on implies not c[%d].on".formatted(i * 37 % copies, (i + 1) * 37 % copies))
                .collect(Collectors.joining("\n"));
        Project project = Project.of(
                folder,
                "ses S { entity R { aspect a { component c[i in 0..<151]: C } } entity C(on: bool in {false, true})\n"
                        + rules + " }");
        BigInteger[] fibonacci = {BigInteger.ZERO, BigInteger.ONE};
        for (int i = 0; i < copies + 2; i++) {
            fibonacci = new BigInteger[] {fibonacci[1], fibonacci[0].add(fibonacci[1])};
        }

        assertEquals(List.of(fibonacci[0].toString()), project.lines("prune --ses S --count"));
        assertEquals(5, new HashSet<>(project.lines("prune --ses S --sample 5")).size());
    }

    /** The sum of the binomial coefficients of 100 up to 50 is half of 2^100 and half of the middle one. */
    @Test
    void countsUnderALimitOnAllCopies() {
        Project project = Project.of(
                folder,
                "ses S { entity R { aspect a { component c[i in 0..<100]: C } } entity C(w: int in {0, 3}) rule c.map(x => x.w).sum() <= 150 }");
        BigInteger middle = new BigInteger("100891344545564193334812497256");

        assertEquals(
                List.of(BigInteger.TWO.pow(100).add(middle).shiftRight(1).toString()),
                project.lines("prune --ses S --count"));
    }

    /** The independent sets of the 10 by 10 grid, against a count row by row. */
    @Test
    void countsOnAGrid() {
        Project project = Project.of(folder, """
                ses S {
                  entity R { aspect a { component c[i in 0..9, j in 0..9]: C } }
                  entity C(on: bool in {true, false})
                  rule (0..9).all(i => (0..9).all(j => c[i, j].on implies not c[i + 1, j].on and not c[i, j + 1].on))
                }
                """);

        int[] rows =
                IntStream.range(0, 1 << 10).filter(row -> (row & row << 1) == 0).toArray();
        long[] ways = Arrays.stream(rows).mapToLong(row -> 1).toArray();
        for (int i = 1; i < 10; i++) {
            long[] above = ways;
            ways = Arrays.stream(rows)
                    .mapToLong(row -> IntStream.range(0, rows.length)
                            .filter(k -> (rows[k] & row) == 0)
                            .mapToLong(k -> above[k])
                            .sum())
                    .toArray();
        }

        assertEquals(List.of("" + Arrays.stream(ways).sum()), project.lines("prune --ses S --count"));
    }

    @Test
    void listsLazily() {
        Project project = Project.of(
                folder, "ses S { entity R { aspect a { component c[i in 0..<200]: C } } entity C(v: int in 1..3) }");
        StringWriter shown = new StringWriter();
        Writer head = new FilterWriter(shown) {
            @Override
            public void write(String text, int start, int length) throws IOException {
                if (shown.toString().lines().count() > 2) {
                    throw new IOException("Broken pipe");
                }
                super.write(text, start, length);
            }
        };

        int status = Main.execute(
                new Console(InputStream.nullInputStream(), head, new PrintWriter(new StringWriter())),
                ModelCache.NONE,
                "prune",
                project.folder().toString(),
                "--ses",
                "S",
                "--list");

        assertEquals(0, status);
        assertEquals(
                List.of("c[199].v = 1", "c[199].v = 2", "c[199].v = 3"),
                shown.toString()
                        .lines()
                        .map(line -> line.substring(line.lastIndexOf("; ") + 2))
                        .toList());
    }

    /** Of 2 + 4 + ... + 2^20 designs, those with n copies are 2^n. Choosing n first would give each n a twentieth. */
    @Test
    void samplesDesignsRatherThanChoicesUniformly() {
        Project project = Project.of(
                folder,
                "ses S { entity R(n: int in 1..20) { aspect a { component c[i in 0..<n]: C } } entity C(v: int in 0..1) }");
        List<String> sample = project.lines("prune --ses S --sample 4000 --seed 5");

        assertEquals(4000, new HashSet<>(sample).size());
        assertEquals(
                2000, sample.stream().filter(line -> line.startsWith("n = 20;")).count(), 130);
        assertEquals(
                500, sample.stream().filter(line -> line.startsWith("n = 18;")).count(), 85);
        assertEquals(
                2000,
                sample.stream().filter(line -> line.contains("c[3].v = 1")).count(),
                130);
        assertEquals(sample, project.lines("prune --ses S --sample 4000 --seed 5"));
        assertNotEquals(sample.subList(0, 9), project.lines("prune --ses S --sample 9 --seed 6"));
    }

    @Test
    void samplesAllOfASmallFamily() {
        Project project = Project.of(folder, SITES);

        assertEquals(
                project.lines("prune --ses Sites --list").stream().sorted().toList(),
                project.lines("prune --ses Sites --sample 99").stream().sorted().toList());
    }

    @Test
    void propagatesForcedChoicesAndListsOpenOnes() {
        Project project =
                Project.of(folder, SITES + "pruning P of Sites { node[2].speed = Fast; node[*].speed = Slow }");

        assertEquals(
                List.of(
                        "designs: 2",
                        "open choices: 1",
                        "  n = 3",
                        "  net.kind in {Ring, Optical}",
                        "  node[0].speed = Slow",
                        "  node[1].speed = Slow",
                        "  node[2].speed = Fast"),
                project.lines("prune --pruning P"));
        project.execute("run --model P")
                .assertFails(1, "'P' leaves 2 designs, and only one can run; it does not decide 'net.kind'");
        project.execute("run --model Sites").assertFails(2, "'Sites' is a family of designs");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pruning P of Sites { n in {1, 2} }                                       | 18
            pruning P of Sites { node[*].speed = Fast }                              | 8
            pruning P of Sites { node[1].speed = Fast }                              | 14
            pruning Q of Sites { n in 2..3 } pruning P of Q { net.kind = Bus }       | 4
            pruning P of Sites { net.kind in {Bus, Ring}, node[0].speed in [Slow] }  | 10
            """)
    void narrows(String prunings, String count) {
        assertEquals(List.of(count), Project.of(folder, SITES + prunings).lines("prune --pruning P --count"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            entity R(a: int in 1..4, b: int in 1..a)                                                            | 10
            entity R(a: int in 1..3) { specialization s { A, B } } entity A { set a = 2 } entity B              | 4
            entity R { specialization s { A, B } } entity A(x: int in 1..3) entity B(x: int in {7, 8})          | 5
            entity R { specialization s { A, B } specialization t { A, B } } entity A entity B rule s != t      | 2
            entity R { specialization s { A, B } } entity A { specialization t { C, D } } entity B entity C entity D | 3
            entity R { aspect a { component x: C } aspect b { optional component x: C } } entity C(v: int in 1..2) | 5
            entity R { aspect a {} specialization s { A, B } } entity A { aspect b {} } entity B { aspect a {} }  | 3
            entity R { aspect a { component g[i in 0..1, j in 0..i]: C } } entity C(v: int in 1..2) rule g[1, 0].v > g[0, 0].v | 2
            entity R(n: int in 1..3) { aspect a { for i in 1..n { if i != 2 { component c: C } } } } entity C(v: int in 1..2) | 8
            entity R { aspect a { component c[i in 1..3]: C(top = i) } } entity C(top: int, v: int in 1..top)   | 6
            entity R { aspect a { component c[i in 1..2]: C } } entity C(v: int in 1..3) { rule v != 2 }        | 4
            entity R { aspect a { component x: T  component y: T(k = 1) } }                                     | 3
            entity R { specialization s { T, U } } entity U                                                     | 4
            entity R { specialization s { A, B } } entity A entity B rule {A: 1, B: 5}[s] > 2                   | 1
            entity R(e: Level in {low, high}, n: int in 0..4) rule fact(n) <= match e { case low => 1, else => 6 } | 6
            entity R(n: int in 1..2, k: int in 1..2) { aspect a { component c[i in 0..<n]: C } } entity C(w: real in {0.5, 1}) rule k > c.map(x => x.w).sum() | 6
            entity R(n: int in 0..2) rule n != 0 rule 4 / n == 2                                                | 1
            entity R { aspect a { optional component c: C } } entity C(v: int in 1..2) rule not (c.v == 1)      | 2
            entity R { aspect a { optional component c: C } } entity C(v: int in 1..2) rule c.v != 1            | 1
            """)
    void countsByHand(String entities, String count) {
        String others = """
                enum Level { low, high }
                function fact(n: int): int = if n <= 1 then 1 else n * fact(n - 1)
                ses T { entity Inner(k: int in 1..2, m: int in 1..2) rule m <= k }
                """;

        assertEquals(
                List.of(count),
                Project.of(folder, others + "ses S { " + entities + " }").lines("prune --ses S --count"));
    }

    /** Leaving out any one of the chain's rules would end that conflict too, but the direct rule is the smaller reason. */
    @Test
    void explainsByTheSmallestConflict() {
        Project project = Project.of(folder, """
                ses S {
                  entity R(a: bool in {true, false}, b: bool in {true, false}, c: bool in {true, false}, d: bool in {true, false})
                  rule a implies b
                  rule b implies c
                  rule c implies d
                  rule a implies d, "as agreed"
                }
                pruning Base of S { a = true }
                pruning P of Base { d = false }
                pruning Below of P {}
                """);

        assertEquals(
                new Cli(
                        1,
                        "",
                        "m.devs:9:21: error: this conflicts with the rule 'a implies d' (line 6: as agreed) and 'a = true' (line 8)\n"),
                project.execute("check"));
        assertEquals("0\n", project.execute("prune --pruning P --count").out());
    }

    @Test
    void warnsOfVariantsThatNoPruningCanSelect() {
        Project project =
                Project.of(folder, SITES.replace("n < 3\n", "n < 3\n  rule n == 3\n  rule node[0].speed == Slow\n"));

        assertEquals(
                new Cli(
                        0,
                        "",
                        "m.devs:8:42: warning: no pruning can select 'Bus', because of the rule 'net.kind == Bus implies n < 3' (line 15) and the rule 'n == 3' (line 16)\n"),
                project.execute("check"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            pruning P of Sites { n = 4 }                                  | 'n' cannot be 4; it has '1', '2' and '3'
            pruning P of Sites { node[7].speed = Fast }                   | no design has 'node[7].speed'
            pruning P of Sites { n = 1; node[1].speed = Fast }            | this conflicts with 'n = 1' (line 17)
            pruning P of Sites { n = 1; n = 2 }                           | this conflicts with 'n = 1'
            pruning Q of Sites { node[*].speed = Fast } pruning P of Q { node[0].speed = Slow } | this conflicts with 'node[*].speed = Fast'
            pruning P of Sites { n = 1 } coupled M { component p: P }     | 'P' leaves 6 designs, and only one can run; it does not decide 'net.kind' and 'node[0].speed'
            pruning P of Sites { n = 1; net.kind = Bus; node[0].speed = Slow } coupled M { component p: P } | no model is bound to 'Bus' and 'Slow'
            ses S { entity R(n: int in 0..2) rule 4 / n == 2 }            | division by zero
            ses S { entity R(n: int in 1..2) rule n > 2 }                 | no design meets this
            ses S { entity R(n: int in 1..0) }                            | 'n' has no value to choose
            ses S { entity R(n: int in 1..2) rule n < uniformInt(1, 2) }  | 'uniformInt' cannot be worked out before a run
            function f(n: int): int { return n } ses S { entity R(n: int in 1..f(2)) } | must be written as '= value'
            function f(n: int): int = f(n) ses S { entity R(n: int in 1..f(2)) } | calls nest at most 100 deep
            ses S { entity R(n: int in 1..9_000_000_000) }                | too many to work out
            ses S { entity R(n: int in 1..3) { aspect a { component c: C(n) } } entity C(k: int in 1..2) } | gives 'c.k' the value 3, which is outside its domain
            ses S { entity R { aspect a { component c: C(1) } } entity C(k: int) } pruning P of S { c.k = 2 } | 'c.k' gets its value from an argument or a variant
            atomic A {} ses S { entity R(n: int = 1) = A rule n > 0 } pruning P of S {} coupled M { component p: P(2) } | choices or rules depend on 'n'
            """)
    void refuses(String declarations, String message) {
        Cli result = Project.of(folder, SITES + declarations).execute("check");

        result.assertFails(1, message);
        assertEquals(1, result.err().lines().count(), result.err());
    }

    @Test
    void refusesWrongUsage() {
        Project project = Project.of(folder, SITES + "ses Other { entity E } pruning P of Other {}");

        project.execute("prune --count").assertFails(2, "name a structure with --ses");
        project.execute("prune --ses Site").assertFails(2, "there is no structure 'Site'; did you mean 'Sites'?");
        project.execute("prune --ses Sites --pruning P").assertFails(2, "'P' is a pruning of 'Other', not of 'Sites'");
        project.execute("prune --ses Sites --count --list").assertFails(2, "mutually exclusive");
    }
}
