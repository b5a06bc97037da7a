package org.espalier.diagram.editing;

import com.google.common.collect.Iterables;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.espalier.lang.ide.text.Edit;
import org.espalier.lang.ide.text.Lines;
import org.espalier.lang.ide.text.Range;
import org.espalier.lang.ide.text.Words;
import org.espalier.lang.lexing.Terminal;
import org.espalier.model.devs.GotoStatement;
import org.espalier.model.expressions.Block;

/** The statements of a block as a property, with their comments. A final {@code goto} is the arrow, and stays. */
final class CodeField {
    private CodeField() {}

    static Field of(Property.Key key, Block block) {
        String text = NodeModelUtils.getNode(block).getRootNode().getText();
        Range inside = Spans.inner(Spans.of(block));
        Optional<Range> jump = Optional.ofNullable(Iterables.getLast(block.getStatements(), null))
                .filter(GotoStatement.class::isInstance)
                .map(Spans::of);
        Range code =
                trimmed(text, new Range(inside.start(), jump.map(Range::start).orElse(inside.end())));
        return Field.of(key, Spans.unindented(text, code).replaceFirst(";$", ""), (value, rewrite) -> {
            String rest = jump.map(range -> trimmed(text, new Range(range.start(), inside.end()))
                            .in(text))
                    .orElse("");
            boolean wasOneLine = inside.in(text).lines().count() <= 1;
            String indentation = Lines.indentation(text, inside.start());
            if (wasOneLine || code.length() == 0 || value.isEmpty()) {
                String separator =
                        value.isEmpty() || rest.isEmpty() ? "" : wasOneLine && fitsOneLine(value) ? "; " : "\n";
                String whole = block(Syntax.STATEMENTS.require(value)
                        + separator
                        + rest.lines().map(String::strip).collect(Collectors.joining("\n")));
                rewrite.add(block, new Edit(Spans.of(block), Spans.indented(whole, indentation, Lines.ending(text))));
            } else {
                boolean endsLine = text.substring(
                                code.end(), Lines.around(text, code.end()).end())
                        .isBlank();
                String lines = Syntax.STATEMENTS.require(value) + (endsLine || fitsOneLine(value) ? "" : "\n");
                rewrite.add(
                        block,
                        new Edit(
                                code,
                                Spans.indented(lines, Lines.indentation(text, code.start()), Lines.ending(text))));
            }
        });
    }

    /** Statements in braces. */
    static String block(String code) {
        Syntax.STATEMENTS.require(code);
        if (code.isEmpty()) {
            return "{}";
        }
        return fitsOneLine(code)
                ? "{ " + code + " }"
                : "{\n" + Lines.STEP + Spans.indented(code, Lines.STEP, "\n") + "\n}";
    }

    private static boolean fitsOneLine(String code) {
        return Words.scan(code).stream()
                .noneMatch(lexeme -> lexeme.terminal() == Terminal.LINE_COMMENT
                        || lexeme.text().contains("\n"));
    }

    private static Range trimmed(String text, Range range) {
        String inner = range.in(text);
        int start = range.end() - inner.stripLeading().length();
        return new Range(start, start + inner.strip().length());
    }
}
