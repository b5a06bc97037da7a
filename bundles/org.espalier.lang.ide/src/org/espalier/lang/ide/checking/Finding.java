package org.espalier.lang.ide.checking;

import org.espalier.lang.base.Problem;
import org.espalier.lang.ide.text.Range;

/** A problem, and whether it is of the sort for which there may be a quick fix. */
public record Finding(Problem problem, boolean fixable) {
    public static Finding ofWholeFile(String source, String error) {
        return new Finding(new Problem(source, 1, 1, 0, 0, Problem.Severity.ERROR, error), false);
    }

    public Range range() {
        return new Range(problem.offset(), problem.offset() + problem.length());
    }
}
