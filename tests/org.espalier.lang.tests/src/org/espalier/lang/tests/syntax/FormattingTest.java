package org.espalier.lang.tests.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.espalier.lang.formatting.DevsFormatting;
import org.espalier.lang.lexing.Token;
import org.espalier.lang.lexing.Token.Kind;
import org.espalier.lang.lexing.Tokens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormattingTest {

    private static final String SAMPLES = "org.espalier.lang.tests.syntax.Samples#all";
    private static final List<String> SPACES = List.of(" ", "  ", "\t", "\u00a0", "\n", " \n\n\n   ");
    private static final List<String> COMMENTS =
            List.of(" /* a */", "   // b \n", "\n//\n", " /** c */ ", " /* d\n\t* e\n*/", " /* f\n   g */", " /**/");

    @ParameterizedTest
    @ValueSource(strings = {Samples.SHOP, Samples.TOUR})
    void textInStyleStaysAsItIs(String text) {
        assertEquals(text, format(text));
        assertEquals(text.replace("\n", "\r\n"), format(text.replace("\n", "\r\n")));
    }

    @ParameterizedTest
    @ValueSource(strings = {Samples.SHOP, Samples.TOUR})
    void indentationAndSpacesAreRestored(String text) {
        String tidy = text.replaceAll("(?<=\\S) +//", " //");
        assertEquals(tidy, format(tidy.replaceAll("(?m)^ +", "").replaceAll("([,={]) ", "$1 \t ")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            const a=-b . c ( 1,2 ) [ 0 .. n ]*3       | const a = -b.c(1, 2)[0..n] * 3¶
            const a : List < int ? >={ 1 : 2 }        | const a: List<int?> = {1: 2}¶
            ¶¶package a import b . * const c¶¶¶¶record R¶¶ | package a¶import b.*¶const c¶¶record R¶
            function f{a=1;b=2}                       | function f { a = 1; b = 2 }¶
            function f¶{¶¶a=1;b=2¶¶}                  | function f {¶  a = 1;¶  b = 2¶}¶
            function f { if a {¶b() }¶else {¶} }      | function f {¶  if a {¶    b()¶  } else {}¶}¶
            function¶f¶(a¶:¶int¶,b:int)               | function f(a: int, b: int)¶
            function f {¶// only¶¶}// end             | function f {¶  // only¶} // end¶
            const a /** doc */ const b                | const a¶/** doc */ const b¶
            const a = // why¶1                        | const a = // why¶  1¶
            enum E {¶/**¶* One.¶*/¶a¶}                | enum E {¶  /**¶   * One.¶   */¶  a¶}¶
            enum E {¶/* x¶      y */¶a¶}              | enum E {¶  /* x¶      y */¶  a¶}¶
            const a=1     // x¶const bb=2    // y     | const a = 1   // x¶const bb = 2  // y¶
            ¶/* a */ const b                          | /* a */ const b¶
            // nothing else                           | // nothing else¶
            \ufeffconst  a                            | \ufeffconst a¶
            ¶¶                                        | ``
            """)
    void tidies(String text, String expected) {
        String formatted = format(text.replace('¶', '\n'));
        assertEquals(expected.replace('¶', '\n'), formatted);
    }

    @ParameterizedTest
    @ValueSource(strings = {"atomic A {", "const a = \"\\q\"", "const a = 1 /*", "const a = 1 2"})
    void textThatDoesNotParseIsLeftAlone(String text) {
        assertEquals(Optional.empty(), DevsFormatting.format(text));
    }

    @Test
    void mixedLineEndingsBecomeTheFirst() {
        assertEquals("const a\r\n/* b\r\n c */\r\n", format("const a\r\n/* b\n c */\r"));
    }

    @ParameterizedTest
    @MethodSource(SAMPLES)
    void anyLayoutKeepsItsTokensAndSettlesInOnePass(String sample) {
        assertFormatsSafely(sample);
        Random random = new Random(1);
        for (int round = 0; round < 20; round++) {
            assertFormatsSafely(scramble(sample, 1 + round, random));
        }
    }

    private static void assertFormatsSafely(String text) {
        String once = format(text);
        assertEquals(contents(text), contents(once));
        assertEquals(once, format(once));
        assertTrue(once.endsWith("\n") && !once.endsWith("\n\n"), once);
        for (Token token : Tokens.of(once)) {
            String space = once.substring(token.offset(), token.end());
            assertFalse(token.kind() == Kind.SPACE && !space.matches("\\R{0,2} *"), once);
        }
    }

    /** Changes about one gap in {@code rarity}. Only the gap in {@code log.x} and {@code log[0]} has a meaning. */
    private static String scramble(String text, int rarity, Random random) {
        StringBuilder scrambled = new StringBuilder();
        String previous = "";
        for (Token token : Tokens.of(text)) {
            String spelling = text.substring(token.offset(), token.end());
            boolean meaningful = previous.matches("assert|break|continue|goto|let|log|send|var|//.*");
            boolean changes = !meaningful && random.nextInt(rarity) == 0;
            if (changes) {
                scrambled.append(SPACES.get(random.nextInt(SPACES.size())));
            }
            while (changes && random.nextInt(3) == 0) {
                scrambled.append(COMMENTS.get(random.nextInt(COMMENTS.size())));
            }
            scrambled.append(changes && token.kind() == Kind.SPACE ? "" : spelling);
            previous = spelling;
        }
        return scrambled.toString();
    }

    /** Each token with its part in the parse. A comment may lose space at the ends of its lines. */
    private static List<String> contents(String text) {
        return Tokens.parsed(text).stream()
                .filter(token -> token.kind() != Kind.SPACE)
                .map(token -> token.kind() + " " + text.substring(token.offset(), token.end()))
                .map(content -> content.strip().replaceAll("\\s*\\R\\s*", "\n"))
                .toList();
    }

    private static String format(String text) {
        return DevsFormatting.format(text).orElseThrow(() -> new AssertionError(Parsing.errors(text) + text));
    }
}
