package org.espalier.lang.tests.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.Problem;
import org.espalier.lang.base.SourceText;

/** Checks model text in which «guillemets» mark the one place that a problem is expected at. */
final class Marked {
    private Marked() {}

    static void assertError(String marked, String message) {
        assertOnly(marked, Problem.Severity.ERROR, message);
    }

    static void assertWarning(String marked, String message) {
        assertOnly(marked, Problem.Severity.WARNING, message);
    }

    static void assertClean(String... texts) {
        assertEquals(List.of(), problems(texts));
    }

    static List<Problem> problems(String... texts) {
        return ModelBase.of(IntStream.range(0, texts.length)
                        .mapToObj(i -> new SourceText("file" + i + ".devs", texts[i]))
                        .toList())
                .problems();
    }

    /** Errors are expected to come alone; warnings that follow from an error do not count against it. */
    private static void assertOnly(String marked, Problem.Severity severity, String message) {
        String text = marked.replaceAll("[«»]", "");
        List<Problem> found = problems(text).stream()
                .filter(problem -> problem.isError() || severity == Problem.Severity.WARNING)
                .toList();
        assertEquals(1, found.size(), () -> marked + " gave " + found);
        Problem problem = found.get(0);
        assertEquals(severity, problem.severity());
        assertTrue(problem.message().contains(message), () -> marked + " gave " + problem);
        StringBuilder actual = new StringBuilder(text)
                .insert(problem.offset() + problem.length(), '»')
                .insert(problem.offset(), '«');
        assertEquals(marked, actual.toString());
    }
}
