package org.espalier.lang.tests.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.espalier.lang.lexing.Token;
import org.espalier.lang.lexing.Token.Kind;
import org.espalier.lang.lexing.Tokens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TokensTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1..n          | NUMBER(1) SYMBOL(..) NAME(n)
            0..<n         | NUMBER(0) SYMBOL(..<) NAME(n)
            0.5..1.5      | NUMBER(0.5) SYMBOL(..) NUMBER(1.5)
            1.abs()       | NUMBER(1) SYMBOL(.) NAME(abs) SYMBOL(() SYMBOL())
            1.e5          | NUMBER(1) SYMBOL(.) NAME(e5)
            1.5e-3 1E+9   | NUMBER(1.5e-3) NUMBER(1E+9)
            1_000 2else   | NUMBER(1_000) NUMBER(2) KEYWORD(else)
            größe 速度 _x1 | NAME(größe) NAME(速度) NAME(_x1)
            गति 𝛌 e\u0301 | NAME(गति) NAME(𝛌) NAME(e\u0301)
            a×b           | NAME(a) INVALID(×) NAME(b)
            “a” 😀        | INVALID(“) NAME(a) INVALID(”) INVALID(😀)
            a\u00a0b\fc\ufeffd | NAME(a) NAME(b) NAME(c) NAME(d)
            phase phases  | KEYWORD(phase) NAME(phases)
            log.size      | NAME(log) SYMBOL(.) NAME(size)
            log[          | NAME(log) SYMBOL([)
            log [         | KEYWORD(log) SYMBOL([)
            var /**/ += 1 | NAME(var) COMMENT(/**/) SYMBOL(+=) NUMBER(1)
            var == 1      | KEYWORD(var) SYMBOL(==) NUMBER(1)
            "a\\"//" // b | TEXT("a\\"//") COMMENT(// b)
            /** a */ /*/*/ | DOC_COMMENT(/** a */) COMMENT(/*/*/)
            a "b c        | NAME(a) TEXT("b c)
            a /* b c      | NAME(a) COMMENT(/* b c)
            """)
    void cutsAndClassifies(String text, String expected) {
        assertEquals(expected, show(text, Tokens.of(text)));
    }

    @Test
    void aParseTellsNamesFromKeywords() {
        String text = "atomic state { input input: a.type }";
        assertEquals(
                "KEYWORD(atomic) NAME(state) SYMBOL({) KEYWORD(input) NAME(input) SYMBOL(:) NAME(a) SYMBOL(.)"
                        + " NAME(type) SYMBOL(})",
                show(text, Tokens.parsed(text)));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void coverAnyText(int seed) {
        Random random = new Random(seed);
        String alphabet = "\"\\/*.<>=:({)}e1_ \r\n\ud835\udecc\uffff\0";
        for (int length = 0; length < 60; length++) {
            String text = random.ints(length, 0, alphabet.length())
                    .mapToObj(index -> alphabet.substring(index, index + 1))
                    .collect(Collectors.joining());
            int covered = 0;
            for (Token token : Tokens.parsed(text)) {
                assertEquals(covered, token.offset(), text);
                covered = token.end();
            }
            assertEquals(length, covered, text);
        }
    }

    private static String show(String text, List<Token> tokens) {
        return tokens.stream()
                .filter(token -> token.kind() != Kind.SPACE)
                .map(token -> token.kind() + "(" + text.substring(token.offset(), token.end()) + ")")
                .collect(Collectors.joining(" "));
    }
}
