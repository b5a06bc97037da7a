package org.espalier.lang.tests.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.espalier.lang.base.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shortcuts that keep large texts quick change no meaning. */
class LargeTextTest {
    private static final String BRANCHES = "if n == 0 { let other = 1 } else ".repeat(40);

    @Test
    void theEndOfAChainSeesWhatIsAroundIt() {
        Marked.assertClean("function f(n: int): int { let before = 1 for i in 0..n { " + BRANCHES
                + "{ let own = 1 log [i].map(x => x" + " + own + before".repeat(20) + ") break } } return n }");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            { log «other» }  | unknown name 'other'
            { log «later» }  | unknown name 'later'
            { «break» }      | must be inside a loop
            { «n» = 1 }      | 'output' cannot change
            { log «)» }      | expected an expression after 'log'
            """)
    void theEndOfAChainIsChecked(String last, String message) {
        Marked.assertError(
                "atomic A { state n = 0 phase p after 1 { output { " + BRANCHES + last + " let later = 1 } } }",
                message);
    }

    @Test
    void allBranchesOfAChainExcludeOneAnother() {
        String model = "atomic A { output o } coupled C(n: int) { output o %s }";
        String branches = "if n == 0 { component a: A connect a.o -> o } else ".repeat(40);
        Marked.assertClean(model.formatted(branches + "{ component a: A }"));
        Marked.assertError(model.formatted(branches + "{ connect «a».o -> o }"), "only exists in another branch");
        Marked.assertError(model.formatted(branches + "{} component «a»: A"), "already declared");
    }

    @Test
    void onlyWhatLiesOnACycleIsCircular() {
        assertEquals(
                List.of(2, 3, 4, 6),
                lines("const A: int = B\nconst B: int = C + E\nconst C: int = D\nconst D: int = B + C\nconst E: int = F"
                        + "\nconst F: int = F\nconst G: int = A"));
    }

    @Test
    void chanceIsFoundOnEveryWayToIt() {
        assertEquals(
                List.of(1, 3, 4),
                lines("const A = f() + h()\nconst B = h()\nconst C = g()\nconst D = k()\n"
                        + "function f(): real = g() + k() function g(): real = random() function k(): real = f()"
                        + " function h(): real = h()"));
    }

    @Test
    void onlyTheFirstHundredUnknownNamesGetAdvice() {
        List<Problem> problems = Marked.problems("coupled C(value: int) { " + "log valeu ".repeat(150) + "}");
        assertEquals(150, problems.size());
        assertEquals(
                100,
                problems.stream()
                        .filter(each -> each.message().endsWith("'value'?"))
                        .count());
    }

    private static List<Integer> lines(String text) {
        return Marked.problems(text).stream().map(Problem::line).toList();
    }
}
