package org.espalier.lang.lexing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/** Corrects the lexemes that depend on their surroundings: statement words, '>=' after a type, too deep brackets. */
final class ContextRules {

    private static final Set<String> TYPE_PUNCTUATION = Set.of("<", ">", ",", ".", "?", ":");
    private static final Lexeme START_OF_TEXT = new Lexeme(Terminal.SPACE, "", 0);

    private final Vocabulary vocabulary;
    private final List<Lexeme> result = new ArrayList<>();
    private final List<Lexeme> visible = new ArrayList<>();
    private final Deque<Lexeme> openBrackets = new ArrayDeque<>();

    private ContextRules(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    static List<Lexeme> apply(List<Lexeme> lexemes, Vocabulary vocabulary) {
        ContextRules rules = new ContextRules(vocabulary);
        for (int index = 0; index < lexemes.size(); index++) {
            rules.correct(lexemes, index);
        }
        return rules.result;
    }

    private void correct(List<Lexeme> lexemes, int index) {
        Lexeme lexeme = lexemes.get(index);
        if (vocabulary.statementWords().contains(lexeme.text()) && beginsPlace(lexemes, index)) {
            add(new Lexeme(Terminal.ID, lexeme.text(), lexeme.offset()));
        } else if (lexeme.is(">=") && closesDeclaredType()) {
            add(new Lexeme(Terminal.SYMBOL, ">", lexeme.offset()));
            add(new Lexeme(Terminal.SYMBOL, "=", lexeme.offset() + 1));
        } else if (lexeme.isOpeningBracket() && openBrackets.size() >= Scanner.MAX_NESTING) {
            openBrackets.push(lexeme);
            add(new Lexeme(Terminal.TOO_DEEP_BRACKET, lexeme.text(), lexeme.offset()));
        } else {
            add(lexeme);
        }
    }

    private void add(Lexeme lexeme) {
        result.add(lexeme);
        if (!lexeme.terminal().isHidden()) {
            visible.add(lexeme);
        }
        if (lexeme.isOpeningBracket()) {
            openBrackets.push(lexeme);
        } else if (lexeme.isClosingBracket()) {
            openBrackets.poll();
        }
    }

    private boolean beginsPlace(List<Lexeme> lexemes, int word) {
        for (int index = word + 1; index < lexemes.size(); index++) {
            Lexeme next = lexemes.get(index);
            if (!next.terminal().isHidden()) {
                boolean selects = index == word + 1 && (next.is(".") || next.is("["));
                return selects || vocabulary.assignmentOperators().contains(next.text());
            }
        }
        return false;
    }

    /** Tells {@code xs: Map<a, b>= c} from {@code f(x < a, b >= c)} by what stands before the matching '<'. */
    private boolean closesDeclaredType() {
        int index = matchingOpener(visible.size(), "<", ">") - 1;
        if (!vocabulary.canBeName(at(index))) {
            return false;
        }
        while (at(index - 1).is(".")) {
            index -= 2;
        }
        int before = index - 1;
        if (at(before).is("=>") && at(before - 1).is(")")) {
            before = matchingOpener(before - 1, "(", ")") - 1;
        }
        return at(before).is("function") || at(before).is(":") && !isEntryColon(before);
    }

    /** Between braces, a colon follows either a word and the name it declares, or the key of a map's entry. */
    private boolean isEntryColon(int colon) {
        boolean declares = vocabulary.softKeywords().contains(at(colon - 2).text());
        return !declares && !openBrackets.isEmpty() && openBrackets.peek().is("{");
    }

    /** The index of the opener for a closer, or -1 if anything but types stands between them. */
    private int matchingOpener(int closerIndex, String opener, String closer) {
        int depth = 1;
        for (int index = closerIndex - 1; at(index).is(opener) || isPartOfType(at(index)); index--) {
            depth += at(index).is(closer) ? 1 : 0;
            depth -= at(index).is(opener) ? 1 : 0;
            if (depth == 0) {
                return index;
            }
        }
        return -1;
    }

    private boolean isPartOfType(Lexeme lexeme) {
        return vocabulary.canBeName(lexeme) || TYPE_PUNCTUATION.contains(lexeme.text());
    }

    private Lexeme at(int index) {
        return index < 0 ? START_OF_TEXT : visible.get(index);
    }
}
