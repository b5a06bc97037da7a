package org.espalier.lang.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.checking.LiveModelBase;
import org.espalier.lang.ide.colouring.Colouring;
import org.espalier.lang.ide.completion.Completion;
import org.espalier.lang.ide.names.References;
import org.espalier.lang.ide.outline.OutlineNode;
import org.espalier.lang.ide.text.FormatEdits;
import org.espalier.lang.ide.text.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An editor asks from threads with an ordinary stack, which chains well below the limit would exhaust. */
class LongChainsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            'return n'       | ' + n'                            | ''
            'return '        | 'if n == 1 then n else '          | n
            ''               | 'if n == 1 { return n } else '    | { return n }
            """)
    void everyServiceAnswers(String start, String link, String end) {
        String text = "function f(n: int): int {\n  " + start + link.repeat(3000) + end + "\n}\n";
        SourceText source = new SourceText("chain.devs", text);
        List<SourceText> sources = List.of(source);
        LiveModelBase live = new LiveModelBase();

        assertEquals(List.of(), live.check(sources, source));
        assertEquals(
                Pattern.compile("\\bn\\b").matcher(text).results().count(),
                live.ask(sources, base -> References.alike(base, source, text.indexOf("n:")))
                        .size());
        assertEquals(Optional.of(List.of()), FormatEdits.of(text, new Range(0, text.length())));
        assertEquals("f", OutlineNode.of(text).get(0).label());
        assertTrue(Colouring.of(text).spans().size() > 1);
    }

    @Test
    void completionReachesTheEndOfAnUnfinishedChain() {
        String text = "function f(n: int): int {\n  " + "if n == 1 { return n } else ".repeat(1000) + "{ return \n}";
        SourceText source = new SourceText("chain.devs", text);
        Completion completion =
                new LiveModelBase().ask(List.of(source), base -> Completion.at(base, source, text.length() - 2));
        assertEquals("n", completion.proposals().get(0).label());
    }
}
