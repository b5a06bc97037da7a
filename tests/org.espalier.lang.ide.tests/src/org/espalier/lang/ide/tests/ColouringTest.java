package org.espalier.lang.ide.tests;

import static org.espalier.lang.ide.colouring.Style.COMMENT;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.espalier.lang.ide.colouring.Colouring;
import org.espalier.lang.ide.colouring.Span;
import org.junit.jupiter.api.Test;

class ColouringTest {
    private static final Colouring FROM_10_TO_20 = new Colouring(comment(10, 20));

    @Test
    void softKeywordIsPlainWhereItIsAName() {
        String text = "/** d */ atomic A { input in /* c */ state start = \"s\" + 1.5 }";
        assertEquals(
                List.of(
                        "DOC_COMMENT /** d */",
                        "KEYWORD atomic",
                        "KEYWORD input",
                        "COMMENT /* c */",
                        "KEYWORD state",
                        "TEXT \"s\"",
                        "NUMBER 1.5"),
                Colouring.of(text).spans().stream()
                        .map(span -> span.style() + " " + text.substring(span.start(), span.end()))
                        .toList());
    }

    @Test
    void spanMovesWithAnEditBeforeIt() {
        assertEquals(comment(13, 23), FROM_10_TO_20.afterEdit(10, 0, 3).spans());
        assertEquals(comment(6, 16), FROM_10_TO_20.afterEdit(2, 5, 1).spans());
        assertEquals(comment(10, 20), FROM_10_TO_20.afterEdit(20, 4, 9).spans());
    }

    @Test
    void spanTakesInAnEditInsideIt() {
        assertEquals(comment(10, 23), FROM_10_TO_20.afterEdit(12, 1, 4).spans());
    }

    @Test
    void spanLosesWhatAnEditRemoves() {
        assertEquals(comment(9, 17), FROM_10_TO_20.afterEdit(8, 4, 1).spans());
        assertEquals(comment(10, 18), FROM_10_TO_20.afterEdit(18, 4, 1).spans());
        assertEquals(List.of(), FROM_10_TO_20.afterEdit(5, 20, 30).spans());
    }

    @Test
    void spansAreCutToTheRegionAskedFor() {
        assertEquals(comment(12, 15), FROM_10_TO_20.within(12, 15));
        assertEquals(List.of(), FROM_10_TO_20.within(20, 30));
    }

    private static List<Span> comment(int start, int end) {
        return List.of(new Span(COMMENT, start, end));
    }
}
