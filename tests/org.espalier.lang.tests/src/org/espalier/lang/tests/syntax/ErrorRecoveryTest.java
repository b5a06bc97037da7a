package org.espalier.lang.tests.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.espalier.lang.lexing.Token;
import org.espalier.lang.lexing.Token.Kind;
import org.espalier.lang.lexing.Tokens;
import org.espalier.lang.lexing.Vocabulary;
import org.espalier.lang.syntax.SyntaxError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ErrorRecoveryTest {

    private static final Pattern PARSER_JARGON =
            Pattern.compile("viable|mismatched|extraneous|missing |EOF|RULE_|predicate|loop did|null|expected ,");

    @Test
    void independentErrorsAreEachReportedOnce() {
        assertErrorsOnMarkedLines("""
                # a note // here
                # and more // here
                record R(a int) // here
                atomic A(n int) { // here
                  state x int // here
                  state y = // here
                  phase p after 1 + { 1 2 } { // here
                    on in(a b) { // here
                      f(1 2, // here
                        n = 3,
                        m)
                      if a && b { // here
                        x++ // here
                      } else {
                        log "\\q" // here
                      }
                      let z = match x {
                        case 1 -> 2 // here
                        case => 3 // here
                      }
                    }
                  }
                }
                coupled C {
                  connect a b // here
                  component c: D
                }
                """);
    }

    @Test
    void indentationGuidesRecoveryWhereBracesDoNotBalance() {
        assertErrorsOnMarkedLines("""
                atomic A {
                  phase p {
                    internal { log "open } // here
                    output { send 3 } // here
                  }
                  phase q {
                    internal x = 1 } // here
                  }
                  state 4 // here
                }
                const c = ) // here
                """);
    }

    @Test
    void statementsOnOneLineRecoverAtSemicolons() {
        assertEquals(2, Parsing.errors("function f { a = ; b = 1; c = ) }").size());
    }

    @Test
    void anyMissingClosingBraceIsTracedToItsOpener() {
        String text = Samples.SHOP;
        Deque<Integer> openers = new ArrayDeque<>();
        for (int offset = 0; offset < text.length(); offset++) {
            if (text.charAt(offset) == '{') {
                openers.push(offset);
            } else if (text.charAt(offset) == '}') {
                String broken = text.substring(0, offset) + text.substring(offset + 1);
                List<SyntaxError> errors = Parsing.errors(broken);
                String expected = "the '{' on line " + lineOf(text, openers.pop()) + ",";
                assertEquals(1, errors.size(), errors::toString);
                assertTrue(errors.get(0).message().contains(expected), expected + " " + errors);
            }
        }
    }

    @Test
    void aStrayCharacterAnywhereIsOneErrorAtItsPlace() {
        for (Token token : visible(Samples.SHOP)) {
            String broken =
                    new StringBuilder(Samples.SHOP).insert(token.offset(), "@").toString();
            List<Integer> offsets =
                    Parsing.errors(broken).stream().map(SyntaxError::offset).toList();
            assertEquals(List.of(token.offset()), offsets, broken);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void mutantsAreExplainedExactlyWhenTheyDoNotParse(int seed) {
        Random random = new Random(seed);
        List<String> words = new ArrayList<>(Parsing.service(Vocabulary.class).spellings());
        words.addAll(List.of("x", "1", "1e999", "\"", "\"\\q\"", "/*", "//", "'", "!", "\n"));
        words.sort(null);
        for (int round = 0; round < 100; round++) {
            String text = seed % 2 == 0 ? Samples.SHOP : Samples.TOUR;
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                text = mutate(text, words, random);
            }
            List<SyntaxError> errors = Parsing.errors(text);
            assertEquals(Parsing.parses(text), errors.isEmpty(), text);
            assertTrue(errors.size() <= 6, errors + text);
            for (SyntaxError error : errors) {
                assertFalse(PARSER_JARGON.matcher(error.message()).find(), error + text);
                assertTrue(error.length() > 0 && error.offset() + error.length() <= text.length(), error + text);
            }
        }
    }

    private static String mutate(String text, List<String> words, Random random) {
        List<Token> tokens = visible(text);
        if (tokens.isEmpty()) {
            return text;
        }
        Token token = tokens.get(random.nextInt(tokens.size()));
        String before = text.substring(0, token.offset());
        String word = words.get(random.nextInt(words.size()));
        return switch (random.nextInt(10)) {
            case 0 -> before;
            case 1, 2, 3 -> before + text.substring(token.end());
            case 4, 5, 6 -> before + word + text.substring(token.end());
            default -> before + word + " " + text.substring(token.offset());
        };
    }

    private static List<Token> visible(String text) {
        return Tokens.of(text).stream()
                .filter(token ->
                        !List.of(Kind.SPACE, Kind.COMMENT, Kind.DOC_COMMENT).contains(token.kind()))
                .toList();
    }

    private static void assertErrorsOnMarkedLines(String text) {
        List<Integer> marked = Pattern.compile("// here")
                .matcher(text)
                .results()
                .map(mark -> lineOf(text, mark.start()))
                .toList();
        List<SyntaxError> errors = Parsing.errors(text);
        assertEquals(
                marked,
                errors.stream().map(error -> lineOf(text, error.offset())).toList(),
                errors::toString);
    }

    private static int lineOf(String text, int offset) {
        return text.substring(0, offset).split("\n", -1).length;
    }
}
