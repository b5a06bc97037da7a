package org.espalier.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expressions and statements, compiled and run. */
class ValuesTest {
    private static final String DECLARATIONS = """
            record Job(id: int, size: real = id * 1.5, tags: List<text> = [])
            record Pair<A, B>(left: A, right: B)
            record Folder(name: text, children: List<Folder> = [])
            enum Größe { klein, groß }
            union Tree<T> { Leaf, Node(left: Tree<T>, value: T, right: Tree<T>) }
            const PRIMES = [2, 3, 5]
            const LIMIT: real = PRIMES.sum() / 4
            function insert<T: Ordered>(tree: Tree<T>, x: T): Tree<T> = match tree {
              case Leaf => Node(Leaf, x, Leaf)
              case Node(l, v, r) when x < v => Node(insert(l, x), v, r)
              case Node(l, v, r) => Node(l, v, insert(r, x))
            }
            function flat<T>(tree: Tree<T>): List<T> {
              match tree {
                case Leaf => return []
                case Node(l, v, r) => return flat(l) + [v] + flat(r)
              }
            }
            function half<T: Number>(x: T): T = x / 2
            function wrap<T>(x: T): T? = x
            function grown(xs: List<int>): List<int> { var ys = xs; ys.add(0); return ys }
            function same(xs: List<int>): List<int> = xs
            function both(xs: List<int>, n: int): text = "" + xs + n
            function root(n: int): int { var i = 0; while true { if i * i >= n { return i }; i += 1 } }
            function answer: int = 42
            function noisy(x: int): int { log "saw " + x; return x }
            """;

    private static List<String> logged(String statements) {
        return Cli.run("atomic M { start {\n" + statements + "\n} }\n" + DECLARATIONS)
                .logged();
    }

    /** Each line is an expression and, after an arrow, how it prints. */
    private static void assertPrints(String table) {
        List<String[]> cases = table.lines().map(line -> line.split(" ~> ", -1)).toList();
        List<String> actual =
                logged(cases.stream().map(each -> "log " + each[0]).collect(Collectors.joining("\n")));
        for (int i = 0; i < cases.size(); i++) {
            assertEquals(cases.get(i)[1], actual.get(i), cases.get(i)[0]);
        }
    }

    @Test
    void numbersAndLogic() {
        assertPrints("""
                7 / 2 ~> 3
                -7 / 2 ~> -3
                7 / 2.0 ~> 3.5
                -7 % 3 ~> -1
                mod(-7, 3) ~> 2
                mod(-0.5, 2) ~> 1.5
                1 + 2 * 3 - -4 ~> 11
                10 - 3 - 2 ~> 5
                1.5 * 2 ~> 3
                -9223372036854775808 ~> -9223372036854775808
                1_000 == 1e3 ~> true
                not 1 > 2 and true ~> true
                false implies 1 / 0 == 0 ~> true
                true or 1 / 0 == 0 ~> true
                false implies false implies false ~> true
                1 + if false then 1 else 2.5 ~> 3.5
                [floor(-1.5), ceil(-1.5), round(-1.5), round(2.5), round(0.49999999999999994), int(-1.9)] ~> [-2, -1, -2, 3, 0, -1]
                [abs(-3), min(2, 1), max(2, 1), clamp(9, 0, 5), sign(-0.1)] ~> [3, 1, 2, 5, -1]
                [sqrt(16), pow(2, 10), log2(8), log10(1000), log(exp(0)), hypot(3, 4), cos(0), real(1) / 2] ~> [4, 1024, 3, 3, 0, 5, 1, 0.5]
                [bitXor(5, 1), bitAnd(6, 3), bitOr(4, 1), shiftLeft(1, 4), shiftRight(-8, 1)] ~> [4, 2, 5, 16, -4]
                [isNaN(sqrt(-1)), isFinite(infinity), pi > 3.14] ~> [true, false, true]
                [half(3), half(3.0)] ~> [1, 1.5]
                [LIMIT, root(50), answer, answer()] ~> [2, 8, 42, 42]
                """);
    }

    @Test
    void texts() {
        assertPrints("""
                "a" + 1 + 2.0 + true + [1] ~> a12true[1]
                1 + 2 + "a" ~> 3a
                "a" + (1 + 2) ~> a3
                "a" < "b" and "b" == "b" ~> true
                "😀é".size() ~> 2
                "😀é!".slice(1, 2) + "😀é!".indexOf("!") ~> é2
                "a,,b".split(",") ~> ["a", "", "b"]
                " Ab ".trim().upper() + "İ".isEmpty() + "aXa".replace("a", "$1").lower() ~> ABfalse$1x$1
                ["12".toInt(), "1.5".toInt()] ~> [12, none]
                "1.5".toReal().get() * 2 ~> 3
                fixed(2.675, 2) + text(3.0) ~> 2.683
                "\\"); System.exit(1); // \\\\u0022 */ \\u0001" ~> "); System.exit(1); // \\u0022 */ \u0001
                """);
    }

    @Test
    void collections() {
        assertPrints("""
                [3, 1, 2].sorted() ~> [1, 2, 3]
                [3, 1, 2].reversed().join("-") ~> 2-1-3
                [1, 2.5].sum() + [1, 2].mean() ~> 5
                (0..<4 - 1) + (7..8) + (2..1) ~> [0, 1, 2, 7, 8]
                (1..5).filter(x => x % 2 == 1).map(x => x / 2.0) ~> [0.5, 1.5, 2.5]
                (1..4).fold(1, (product, x) => product * x) ~> 24
                (1..2).flatMap(x => repeat(x, x)) ~> [1, 2, 2]
                ["bb", "a", "cc"].sortedBy(s => -s.size()) ~> ["bb", "cc", "a"]
                ["bb", "a", "cc"].maxBy(s => s.size()) + ["b", "a"].min() ~> bba
                [PRIMES.take(2), PRIMES.drop(2), PRIMES.slice(1, 2), PRIMES.take(9)] ~> [[2, 3], [5], [3], [2, 3, 5]]
                [PRIMES.any(p => p > 4), PRIMES.all(p => p > 2), PRIMES.contains(3)] ~> [true, false, true]
                [PRIMES.count(p => p > 2), PRIMES.indexOf(5), PRIMES.indexOf(4), PRIMES[1], PRIMES.last] ~> [2, 2, -1, 3, 5]
                [1.0, 0.0].contains(1) and [0.0] == [-0.0] and [1, 2] == [1.0, 2] ~> true
                [1000] == [1000] and PRIMES.map(p => 1000).all(p => p == [1000][0]) ~> true
                {3, 1, 3}.union({2, 1}) ~> {3, 1, 2}
                {1, 2} == {2, 1} and {1, 2}.intersection({2}) == {1, 2}.difference({1}) ~> true
                {"b": 1, "a": 2.5} ~> {"b": 1, "a": 2.5}
                [{"b": 1}.get("b"), {"b": 1}.get("a")] ~> [1, none]
                {[1, 2]: "x"}[[1, 2]] ~> x
                PRIMES.find(p => p > 2).map(p => p * 2).orElse(0) ~> 6
                """);
    }

    @Test
    void recordsEnumsAndUnions() {
        assertPrints("""
                Job(2) ~> Job(id=2, size=3, tags=[])
                Job(size = 1, id = 7).size ~> 1
                Job(1) == Job(1, 1.5) and Job(1) != Job(1, 2) and {Job(1), Job(1)}.size() == 1 ~> true
                Pair(1, Pair("a", groß)) ~> Pair(left=1, right=Pair(left="a", right=groß))
                klein < Größe.groß ~> true
                flat([3, 1, 2].fold(Leaf, (tree, x) => insert(tree, x))) ~> [1, 2, 3]
                insert(Leaf, "a") ~> Node(left=Leaf, value="a", right=Leaf)
                Node(Leaf, 1, Leaf) == insert(Leaf, 1) ~> true
                match wrap(wrap(3)) { case some(inner) => inner.get(), case none => 0 } ~> 3
                match 2 + 1 { case 1, 3 => "odd"; case -2 => "minus"; else => "other" } ~> odd
                match "b" { case "a" => 1; else => 2.5 } ~> 2.5
                match Node(Leaf, 1, Leaf) { case Leaf => 0; case Node => 1 } ~> 1
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            var a = [1]; var b = a; b.add(2); a[0] = 9; log [a, b]                       | [[9], [1, 2]]
            var a = [[1], [2]]; let row = a[0]; a[0].add(5); a[1][0] += 1; log [row] + a | [[1], [1, 5], [3]]
            var a = repeat([0], 2); a[0][0] = 1; log a                                   | [[1], [0]]
            var a = [[0]]; var b = a.filter(x => true); b[0][0] = 1; log a + b           | [[0], [1]]
            var a = [1]; let b = grown(a); var c = same(a); c.add(2); log [a, b, c]      | [[1], [1, 0], [1, 2]]
            var p = PRIMES; p.clear(); log PRIMES                                        | [2, 3, 5]
            var j = Job(1); let k = j; j.tags.add("x"); j.id += 1; log [j.tags, k.tags] + "" + k.id | [["x"], []]1
            var f = Folder("a"); f.children.add(f); f.children = [f]; log f.children[0].children | [Folder(name="a", children=[])]
            var a = [1, 2]; a.addAll(a); a += a; log a.size()                            | 8
            var a = [1, 2]; for x in a { a.add(x) }; log a                               | [1, 2, 1, 2]
            var a = [1, 2]; log both(a, a.removeLast())                                  | [1, 2]2
            var a = [1, 2, 0]; a[a.removeLast()] += a.removeLast(); log a                | [3]
            var a = [[1]]; let o: List<int>? = a[0]; a[0].add(2); log o                  | [1]
            var a = [1]; let o = some(0).map(x => a); a.add(2); log o                    | [1]
            var a = [1]; let t = Node(Leaf, a, Leaf); a.add(2); log flat(t)              | [[1]]
            var m = {"k": [1]}; let n = m; m["k"].add(2); m["l"] = []; log [m, n]        | [{"k": [1, 2], "l": []}, {"k": [1]}]
            var m = {1: 1}; m[1] *= 5; m.put(2, 2); let gone = m.remove(1); log "" + gone + m | 5{2: 2}
            var key = [1]; var s = {key}; key.add(2); log s.contains([1])                | true
            var s = "a"; s += 1; s += [2]; log s                                         | a1[2]
            var n = 0; for i in 1..10 { if i == 2 { continue }; if i == 5 { break }; n += i }; log n | 8
            var n = 3; var sum = 0; for i in 0..<n { n += 1; sum += 1 }; log sum         | 3
            var k = 1; k += 1; for i in 5..5 { log PRIMES.map(p => p * k + i) }          | [9, 11, 15]
            var x = 1; if true { let x = x + 1; log x }                                  | 2
            while false { log 0 }; while 1 < 2 { break }; log 1                          | 1
            var class = 1; var int = 2; var Long = 3; var log = [4]; log[0] += class + int + Long; log log | [10]
            let é = 1; let e = 2; let 名 = 3; let _ = 4; log [é, e, 名, _]               | [1, 2, 3, 4]
            noisy(3)                                                                     | saw 3
            """)
    void statementsKeepValuesApart(String statements, String expected) {
        assertEquals(List.of(expected), logged(statements));
    }

    @Test
    void longLiteralsFitTheJvm() {
        String jobs =
                IntStream.range(0, 6000).mapToObj(i -> "Pair(" + i + ", k + i)").collect(Collectors.joining(", "));
        assertEquals(
                List.of("17997000"), logged("var k = 1; for i in 0..0 { log [" + jobs + "].map(p => p.left).sum() }"));
    }
}
