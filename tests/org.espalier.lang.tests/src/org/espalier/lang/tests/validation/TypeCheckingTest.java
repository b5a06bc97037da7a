package org.espalier.lang.tests.validation;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypeCheckingTest {
    private static final String DECLARATIONS = """

            record Job(id: int, size: real = 1)
            record Pair<A, B>(left: A, right: B)
            enum Color { red, green }
            enum Light { green, off, some }
            union Tree<T> { Leaf, Node(left: Tree<T>, value: T, right: Tree<T>) }
            function twice<T: Number>(x: T): T = x + x
            """;

    private static String inFunction(String statements) {
        return "function f(n: int, xs: List<int>, job: Job): int { " + statements + "; return 0 }" + DECLARATIONS;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "let x: real = 1",
                "let x: List<real> = [1, 2]",
                "let x: List<List<real>> = [[], [1], [2.5]]",
                "let x = [[], [1], [2.5]]; let y: List<List<real>> = x",
                "let x: int? = none; let y: real? = 1; let z = x == none",
                "let x = if n > 0 then none else 1; let y: int? = x",
                "let x: Map<text, Set<int>> = {\"a\": {}, \"b\": {1}}",
                "let x: Pair<real, List<int>> = Pair(1, [])",
                "let x = Pair<real, int>(1, 2); let y: real = x.left",
                "let x = Node(Leaf, 1, Leaf); let y: Tree<int> = x",
                "let x: Light = green; let y = Color.green; let z = y == green",
                "let x: real = xs.fold(0, (sum, each) => sum + each / 2.0)",
                "let x: List<text> = xs.fold([], (all, each) => all + [\"n\" + each])",
                "let x: List<real> = xs.map(each => each * 2)",
                "let x: int = xs.map(each => Job(each)).filter(each => each.size > 1).first().id",
                "let x: int = max(1, 2); let y: real = max(1, 2.5); let z: int = twice(2)",
                "let x = xs.size + Job(size = 2, id = 1).id",
                "let x = xs == [] or [] != xs implies not xs.isEmpty",
                "var max = 1; max = max(max, 2)",
                "let x = -9223372036854775808",
                "let x: int? = some(1); let y: Light? = some",
                "let x: text = \"a\" + if n > 0 then job else Job(1)",
                "let x: List<int> = (0..<n - 1).map(i => i * i)"
            })
    void accepts(String statements) {
        Marked.assertClean(inFunction(statements));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            let x: int = «1.5»                        | 'x' must be int, but this is real; convert it
            let x: List<real> = «xs»                  | must be List<real>, but this is List<int>
            let x: Set<int> = «[1]»                   | sets and maps are written in braces
            let x: int = «xs.find(y => y > 0)»        | take its value with get
            if «n» { }                                | a condition must be bool
            let x = n «+» true                        | '+' cannot combine int with bool
            let x = n «==» "a"                        | int cannot be compared with text
            let x = job «<» job                       | Job has no order
            let x = -«"a"»                            | only a number can be negated
            let x = [1, «"a"»]                        | an element must be int
            let x = if n > 0 then 1 else «"a"»        | this branch must be int
            let x = «[]»                              | cannot be told
            let x = «none»                            | cannot be told
            let x = «n»[0]                            | only a list or a map can be indexed
            let x = xs[«0.5»]                         | an index must be int
            let x = «Job»()                           | 'Job' needs a value for 'id'
            let x = Job(1, 2, «3»)                    | 'Job' takes 2 arguments
            let x = Job(1, «id» = 2)                  | 'id' is given twice
            let x = Job(id = 1, «2»)                  | cannot follow a named one
            let x = Job(«di» = 1)                     | 'Job' has no parameter 'di'
            let x = Job(«"a"»)                        | 'id' of 'Job' must be int
            let x = job.«siez»                        | Job has no field 'siez'; did you mean 'size'?
            let x = job.«size»()                      | is a field
            let x = xs.«length»()                     | List<int> has no method 'length'
            let x = [job].«sum»()                     | 'sum' needs a number, but this is Job
            let x = «twice»("a")                      | 'twice' needs a number
            let x = xs.filter(«y => y»)               | must be (int) => bool
            let x = xs.map(«(a, b) => a»)             | must have 1 parameter
            let x = Job(«y => y»)                     | a lambda can only be given to a method
            let x = «green»                           | ambiguous: there are 'Color.green' and 'Light.green'
            let x = Color.«blue»                      | Color has no case 'blue'
            let x = «Color»                           | is a type
            let x = «jbo».id + 1                      | unknown name 'jbo'; did you mean 'job'?
            let x = «nothing»([], y => y.z)           | unknown function or record 'nothing'
            let x: «Jobb» = 1                         | unknown type 'Jobb'; did you mean 'Job'?
            let x: «List» = 1                         | 'List' takes 1 type argument
            let x: «Number» = 1                       | is not a type
            let x = «9223372036854775808»             | an int is at most
            let x = «{1: 2, 3}»                       | each key of a map needs a value
            var ys = xs; let x = «ys.add(1)»          | gives no value
            var m = 1; m += «0.5»                     | the value for 'm' must be int
            var b = true; b «+=» true                 | '+=' cannot change bool
            for i in «n» { }                          | 'in' needs a range, list, set or map
            for i in 0..<«1.5» { }                    | the end of a range must be int
            «n» = 1                                   | 'n' cannot change
            let ys = xs; «ys».add(1)                  | 'ys' is fixed
            «xs.sorted()».add(1)                      | only a variable
            «xs.sorted()»                             | gives a value, which is not used
            «n»                                       | this does nothing
            var ys = xs; let z = xs.map(y => «ys».removeFirst()) | a lambda cannot change 'ys'
            let x = 1; let «x» = 2                    | 'x' is already declared on line 1
            let x = «y»; let y = 1                    | unknown name 'y'
            «break»                                   | must be inside a loop
            let x = «now»                             | only known in the body of an atomic model
            «goto» busy                               | only a transition
            «match» Color.red { case red => log 1 }   | does not cover 'green'
            «match» n { case 1 => log 1 }             | needs an 'else' arm
            let x = «match» n > 0 { case true => 1 }  | does not cover 'false'
            match Color.red { else => {}; «case» red => {} } | never runs
            «match» xs.find(y => y > 0) { case some(y) when y > 1 => {}; case none => {} } | does not cover 'some'
            match Node(Leaf, 1, Leaf) { case «Node(l)» => {}; else => {} } | 'Node' has 3 fields
            match Node(Leaf, 1, Leaf) { case Node(«Leaf», _, _) => {}; else => {} } | patterns do not nest
            match Color.red { case «off» => {} }      | Color has no case 'off'
            """)
    void rejects(String statements, String message) {
        Marked.assertError(inFunction(statements), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            function «f»(n: int): int { if n > 0 { return 1 } }  | can reach its end without a 'return'
            function «f»(n: int) = n                             | needs a result type
            function f<T>(a: T): T = a «+» a                     | declare it as <T: Number>
            function f<T>(a: T): int = «a»                       | must be int, but this is T
            function f<T: «int»>(a: T): T = a                    | a bound is
            function f(a: int = «b», b: int = 1): int = a        | unknown name 'b'
            function f(«a»: int = f()): int = a                  | depends on itself
            «native» function f(): int                           | only built-in
            const «A» = f(); function f(): int = A               | depends on itself
            const A = «f()»; function f(): real = random()       | cannot draw random numbers
            record «R»(next: R)                                  | contains itself without end
            record R(a: int, «a»: int)                           | already declared
            record R(a: int); enum «R» { x }                     | already declared on line 1
            enum E { «a»(x: int) }                               | declare a 'union' instead
            """)
    void rejectsDeclaration(String declarations, String message) {
        Marked.assertError(declarations, message);
    }

    @Test
    void warnsOfCodeAfterReturn() {
        Marked.assertWarning("function f(): int { return 1; «log» 2 }", "never reached");
    }
}
