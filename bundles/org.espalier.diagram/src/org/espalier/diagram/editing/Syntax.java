package org.espalier.diagram.editing;

import org.espalier.lang.ide.launching.ParsedText;
import org.espalier.lang.ide.text.Words;
import org.espalier.lang.lexing.Lexeme;

/** The forms that a typed value can have. It must be just that, or it could end its place and begin another member. */
enum Syntax {
    NAME("a name", "atomic A { phase p { on q(%s) {} } }"),
    EXPRESSION("an expression", "const c = (%s)"),
    TYPE("a type", "record R(f: List<%s>)"),
    PARAMETERS("a list of parameters, such as size: int = 1", "ses S { entity E(%s) }"),
    INSTANTIATION("a model with its arguments", "experiment E of %s {}"),
    COPIES("a list of indices, such as i in 0..<4", "coupled C { component c[%s]: M }"),
    INDICES("a list of indices, or *", "coupled C { connect a[%s].p -> q }"),
    HOSTS("a list of parts, such as front, back by inTurn", "architecture A { place light on %s }"),
    STATEMENTS("a sequence of statements", "atomic A { start { %s\n} }");

    private final String noun;
    private final String frame;

    Syntax(String noun, String frame) {
        this.noun = noun;
        this.frame = frame;
    }

    String require(String value) {
        if (!isBalanced(value) || ParsedText.of(frame.formatted(value)).hasSyntaxErrors()) {
            throw new Refusal("'" + value + "' is not " + noun + ".");
        }
        return value;
    }

    private static boolean isBalanced(String value) {
        int depth = 0;
        for (Lexeme lexeme : Words.scan(value)) {
            depth += lexeme.isOpeningBracket() ? 1 : lexeme.isClosingBracket() ? -1 : 0;
            if (depth < 0) {
                return false;
            }
        }
        return depth == 0;
    }
}
