package org.espalier.lang.ide.unfinished;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.Keyword;
import org.espalier.lang.ide.text.Lines;
import org.espalier.lang.ide.text.Range;
import org.espalier.lang.ide.text.Words;
import org.espalier.lang.lexing.Lexeme;

/** A word that is still to be written, and what the grammar allows in its place. */
public final class Blank {
    private final String head;
    private final String tail;
    private final List<Reading> readings;

    private Blank(String head, String tail, List<Reading> readings) {
        this.head = head;
        this.tail = tail;
        this.readings = readings;
    }

    /** Nothing in a comment or a text, or if the line cannot be read up to the word. */
    public static Optional<Blank> at(String text, Range word) {
        String before = text.substring(0, word.start());
        List<Lexeme> lexemes = new ArrayList<>(Words.scan(before + Endings.NAME));
        if (lexemes.remove(lexemes.size() - 1).offset() != word.start()) {
            return Optional.empty();
        }
        List<Line> lines = Iterables.getLast(Line.byDeclaration(before, lexemes));
        int lineStart = Lines.around(text, word.start()).start();
        Optional<Line> own =
                lines.stream().filter(line -> line.start() >= lineStart).findFirst();
        return Salvage.ofBeginning(lines, own).map(salvage -> {
            StringBuilder head = new StringBuilder(before);
            Mending.blank(head, lines, salvage.lines());
            return new Blank(
                    head.toString(), text.substring(word.end()), salvage.state().next());
        });
    }

    /** The keywords and symbols that may stand here. */
    public List<Keyword> keywords() {
        return readings.stream()
                .map(Reading::element)
                .filter(Keyword.class::isInstance)
                .map(Keyword.class::cast)
                .toList();
    }

    /** Whether a phrase that begins with a keyword may stand here. */
    public boolean admits(String phrase) {
        List<Lexeme> tokens = visible(phrase);
        return readings.stream()
                .filter(reading -> reading.element() instanceof Keyword keyword
                        && tokens.get(0).is(keyword.getValue()))
                .anyMatch(reading -> Readings.past(reading)
                        .after(tokens.subList(1, tokens.size()))
                        .isViable());
    }

    /** For each kind of reference that may stand here, a text that parses and has such a reference here. */
    public List<String> drafts() {
        List<Reading> references = readings.stream()
                .filter(reading -> GrammarParts.isName(reading.element())
                        && reading.reference().isPresent())
                .toList();
        boolean allSpeculative = references.stream().allMatch(Reading::isSpeculative);
        Map<EReference, Reading> byReference = new LinkedHashMap<>();
        references.stream()
                .filter(reading -> allSpeculative || !reading.isSpeculative())
                .sorted(Comparator.comparingInt(
                        reading -> Endings.after(reading).size()))
                .forEach(reading -> byReference.putIfAbsent(reading.reference().orElseThrow(), reading));
        return byReference.values().stream().map(this::draft).distinct().toList();
    }

    /** Finishes just enough for the text after the word, or else after its line, to follow. */
    private String draft(Reading reading) {
        List<String> ending = Endings.after(reading);
        String best = "";
        int fewestUnread = Integer.MAX_VALUE;
        for (String rest : List.of(tail, tail.substring(Lines.around(tail, 0).end()))) {
            // The space keeps the rest of the line from passing for a declaration.
            List<Lexeme> following = Line.byDeclaration(" " + rest, Words.scan(" " + rest)).get(0).stream()
                    .flatMap(line -> line.tokens().stream())
                    .toList();
            for (int count = 0; count <= ending.size() && fewestUnread > 0; count++) {
                String joint = " " + String.join(" ", ending.subList(0, count)) + " ";
                int unread = unread(Readings.past(reading).after(visible(joint)), following);
                if (unread < fewestUnread) {
                    fewestUnread = unread;
                    best = joint + rest;
                }
            }
        }
        return Mending.of(head + Endings.NAME + best);
    }

    /** The number of tokens from the first that does not fit, counting the end of the text as one. */
    private static int unread(Readings start, List<Lexeme> tokens) {
        Readings state = start;
        for (int index = 0; index < tokens.size(); index++) {
            state = state.after(tokens.get(index));
            if (!state.isViable()) {
                return tokens.size() - index + 1;
            }
        }
        return state.isWhole() ? 0 : 1;
    }

    private static List<Lexeme> visible(String text) {
        return Words.scan(text).stream()
                .filter(lexeme -> !lexeme.terminal().isHidden())
                .toList();
    }
}
