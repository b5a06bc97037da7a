package org.espalier.ui.editor.problems;

import java.util.List;
import org.espalier.lang.base.Problem;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.checking.Finding;
import org.espalier.lang.ide.text.Lines;
import org.espalier.ui.encoding.Doubt;

/** The one error of a file whose code page is in doubt. */
final class DoubtFinding {
    private DoubtFinding() {}

    static List<Finding> of(Doubt doubt, SourceText source) {
        int start = 0;
        for (int line = 1; line < doubt.line(); line++) {
            start = Lines.next(source.text(), start);
        }
        int length = Lines.around(source.text(), start).length();
        return List.of(new Finding(
                new Problem(source.name(), doubt.line(), 1, start, length, Problem.Severity.ERROR, doubt.reason()),
                true));
    }
}
