package org.espalier.lang.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.espalier.lang.lexing.Lexeme;
import org.espalier.lang.lexing.Scanner;
import org.espalier.lang.lexing.Terminal;

/** Words an error as what was expected and what was found, and chooses the text to mark. */
final class ErrorWording {

    private static final int LONGEST_QUOTE = 30;
    private static final String SEPARATOR = "';'";

    private final Outline outline;
    private final Hints hints;
    private final UnclosedBraces unclosedBraces;

    ErrorWording(Outline outline, Hints hints, UnclosedBraces unclosedBraces) {
        this.outline = outline;
        this.hints = hints;
        this.unclosedBraces = unclosedBraces;
    }

    SyntaxError errorAt(Progress stuck) {
        Lexeme found = outline.token(stuck.position());
        return switch (found.terminal()) {
            case UNCLOSED_STRING -> at(found, "this text is not closed; expected '\"' before the end of the line");
            case UNCLOSED_COMMENT ->
                new SyntaxError(
                        found.offset(), 2, "this comment is not closed; expected '*/' before the end of the file");
            case TOO_DEEP_BRACKET -> at(found, "brackets may nest at most " + Scanner.MAX_NESTING + " deep");
            default -> mismatch(stuck);
        };
    }

    private SyntaxError mismatch(Progress stuck) {
        int index = stuck.position();
        Expectations expectations = new Expectations(stuck.prefix());
        boolean atEnd = index == outline.size();
        Lexeme found = hints.foundAt(index);
        String butFound = ", but found " + (atEnd ? "the end of the file" : quote(found));
        OptionalInt brace = expectations.allows("}") ? unclosedBraces.blame(stuck) : OptionalInt.empty();
        if (brace.isPresent()) {
            String closer = "expected '}' to close the '{' on line " + outline.line(brace.getAsInt());
            return at(atEnd ? outline.token(index - 1) : found, closer + butFound);
        }
        String hint = hints.hintAt(index, expectations).map(text -> "; " + text).orElse("");
        List<String> required = expectations.required();
        if (isBetweenItems(stuck, required)) {
            return at(found, "expected " + list(betweenItems(index, expectations)) + butFound + hint);
        }
        // What is missing at the end of a line is marked there, not on the innocent line below.
        boolean unfinishedLine = atEnd || outline.beginsLine(index) && hint.isEmpty() && !isStray(found);
        String after = after(index - 1, expectations, unfinishedLine);
        return at(
                unfinishedLine ? outline.token(index - 1) : found,
                "expected " + list(required) + after + butFound + hint);
    }

    private static boolean isBetweenItems(Progress stuck, List<String> required) {
        List<Step> matched = stuck.prefix().matched();
        return stuck.prefix().isWhole()
                || required.contains(SEPARATOR)
                || required.contains("'}'")
                        && matched.stream()
                                .anyMatch(step -> step.call() == stuck.block().call());
    }

    /** On the line of a finished item, the modeler more likely meant to go on with it than to begin the next. */
    private List<String> betweenItems(int index, Expectations expectations) {
        List<String> phrases = new ArrayList<>(expectations.required());
        boolean followsItem = phrases.remove(SEPARATOR);
        phrases.remove("'package'");
        if (!followsItem || outline.beginsLine(index) || outline.token(index).isClosingBracket()) {
            phrases.remove("','");
            return phrases;
        }
        List<String> clauses = new ArrayList<>(expectations.optionalClauses());
        if (expectations.allows("==")) {
            clauses.add(0, "an operator");
        }
        if (phrases.contains("','")) {
            clauses.add("','");
        }
        clauses.add("the end of the line");
        return clauses.stream().distinct().toList();
    }

    private String after(int index, Expectations expectations, boolean always) {
        Lexeme previous = outline.token(index);
        boolean leadsIn = previous.terminal().isSpelled() && !previous.isClosingBracket();
        return expectations
                .justNamed()
                .map(owner -> " after the " + owner + "'s name")
                .orElse(always || leadsIn ? " after " + quote(previous) : "");
    }

    private static String list(List<String> phrases) {
        int last = phrases.size() - 1;
        return last == 0 ? phrases.get(0) : String.join(", ", phrases.subList(0, last)) + " or " + phrases.get(last);
    }

    static String quote(Lexeme lexeme) {
        String text = lexeme.text();
        if (isStray(lexeme) && !isVisible(text.codePointAt(0))) {
            return String.format("the invisible character U+%04X", text.codePointAt(0));
        }
        if (text.codePointCount(0, text.length()) > LONGEST_QUOTE) {
            text = text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "...";
        }
        if (lexeme.terminal() == Terminal.STRING) {
            return "the text " + text;
        }
        return "'".equals(text) ? "a single quote" : "'" + text + "'";
    }

    private static boolean isStray(Lexeme lexeme) {
        return lexeme.terminal() == Terminal.STRAY;
    }

    private static boolean isVisible(int character) {
        return switch (Character.getType(character)) {
            case Character.CONTROL, Character.FORMAT, Character.SURROGATE, Character.NON_SPACING_MARK -> false;
            default -> true;
        };
    }

    private static SyntaxError at(Lexeme lexeme, String message) {
        return new SyntaxError(lexeme.offset(), lexeme.text().length(), message);
    }
}
