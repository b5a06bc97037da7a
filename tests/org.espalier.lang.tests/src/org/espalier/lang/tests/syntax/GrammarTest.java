package org.espalier.lang.tests.syntax;

import static org.espalier.lang.tests.syntax.Parsing.all;
import static org.espalier.lang.tests.syntax.Parsing.first;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.espalier.lang.lexing.Token;
import org.espalier.lang.lexing.Tokens;
import org.espalier.lang.lexing.Vocabulary;
import org.espalier.model.expressions.BinaryExpression;
import org.espalier.model.expressions.BinaryOperator;
import org.espalier.model.expressions.Constant;
import org.espalier.model.expressions.Function;
import org.espalier.model.expressions.NameExpression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GrammarTest {

    private static final String EVERY_POSITION = """
            package @.@
            import @.@
            import @.*
            import @
            const @: @.@<@, @?> = @
            native type @<@: @>
            record @(@: @, var @: (@) => @ = @)
            enum @ { @ @, @ }
            union @<@> { @(@: @) @ }
            function @(@: @): @ = if @ then @.@(@ = @, @ => @, (@, @) => @) else @<@>(@[@])
            function @ {
              let @ = [@, -@, not @, {@: @}, @ < @, @..@]
              var @: @ = match @ { case @.@(@), @ when @ => @ case @ => @ else => @ }
              @ = @
              @ += @
              @.@(@)
              @[@] = @
              for @ in @ { while @ { if @ { break } else if @ { continue } } }
              match @ { case @ => @ = @ case @(@) => @.@() else => return @ }
              assert @, @
              log @
              send @(@)
              send @
              goto @ after @
              goto @
            }
            atomic @<@>(@: @) {
              input @
              output @
              output @: @
              state @
              state @ = @
              phase @
              phase @ after @ { on @(@) when @ {} on @ {} }
              on @ when @ {}
            }
            coupled @ {
              component @: @
              component @[@ in @, @]: @.@<@>(@ = @)
              connect @ -> @.@, @[@].@, @
              select @, @[@]
              let @ = @
              for @ in @ { if @ { connect @.@ -> @ } }
            }
            """;

    static Stream<String> softKeywords() {
        return Parsing.service(Vocabulary.class).softKeywords().stream().sorted();
    }

    @ParameterizedTest
    @MethodSource("softKeywords")
    void aSoftKeywordIsANameInEveryPosition(String word) {
        String text = EVERY_POSITION.replace("@", word);
        assertEquals(List.of(), Parsing.errors(text));
        assertEquals(kinds(EVERY_POSITION.replace("@", "plain")), kinds(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"in", "out", "start", "stop", "first", "time", "value", "result", "source", "seed"})
    void everydayWordsAreNotReserved(String word) {
        assertEquals(word, first(Constant.class, "const " + word + " = 1").getName());
    }

    @Test
    void anAngleBracketComparesOrOpensTypeArguments() {
        assertEquals(
                BinaryOperator.LESS,
                first(BinaryExpression.class, "const c = a < b").getOperator());
        assertEquals(2, all(BinaryExpression.class, "const c = f(a < b, c > d)").size());
        assertEquals(
                1,
                first(NameExpression.class, "const c = f<int>(x)")
                        .getTypeArguments()
                        .size());
        assertEquals(
                2,
                first(NameExpression.class, "const c = f<a, List<b>>(x)")
                        .getTypeArguments()
                        .size());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "atomic A { state xs: List<int>= [] }",
                "const xs: a.Map<int, List<b.C?>>= {}",
                "function f { let xs: List<int>= [] var log: Set<int>= {} }",
                "record R(xs: List<int>= [], f: (List<int>, int) => List<int>= g)",
                "function f(): List<int>= []",
                "function f<T: Number>= 1"
            })
    void anEqualsSignMayTouchTheEndOfAType(String text) {
        assertEquals(List.of(), Parsing.errors(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a>=b", "f(a < b, c>= d)", "f((x) => a < b, c>= d)", "{k: a < b, c>= d: v}"})
    void elsewhereItCompares(String expression) {
        assertTrue(all(BinaryExpression.class, "const c = " + expression).stream()
                .anyMatch(comparison -> comparison.getOperator() == BinaryOperator.GREATER_OR_EQUAL));
    }

    /** At this depth, a parser that read each level twice would never finish. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (                   | )
            f(                  | )
            f<T>(               | )
            a.m(x =>            | )
            f((x, y) => a <     | )
            f(n = [             | ])
            a[                  | ]
            {1:                 | }
            if a then           | ' else b'
            if                  | ' then a else b'
            not -a + (          | )
            match a { else =>   | }
            """)
    void nestingCostsNoExponentialTime(String open, String close) {
        String nested = (open + " ").repeat(48) + "x" + close.repeat(48);
        String text = "function f { a[" + nested + "] = " + nested + " g(" + nested + ") }";
        assertNotNull(first(Function.class, text).getBody());
        assertEquals(1, Parsing.errors(text.replaceFirst("x(?!,| =>)", "@")).size());
    }

    private static List<Token.Kind> kinds(String text) {
        return Tokens.parsed(text).stream().map(Token::kind).toList();
    }
}
