package org.espalier.lang.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.formatting.DevsFormatting;
import org.espalier.lang.ide.text.Edit;
import org.espalier.lang.ide.text.Folds;
import org.espalier.lang.ide.text.FormatEdits;
import org.espalier.lang.ide.text.Indenting;
import org.espalier.lang.ide.text.LineComments;
import org.espalier.lang.ide.text.Range;
import org.junit.jupiter.api.Test;

class TextEditsTest {
    @Test
    void formatEditsGiveTheFormattersText() throws IOException {
        for (SourceText sample : Editing.samples()) {
            String untidy = "\n " + sample.text().replace("\n  ", "\n\t").replace(" = ", "  =") + "\n\n";
            List<Edit> edits =
                    FormatEdits.of(untidy, new Range(0, untidy.length())).orElseThrow();
            assertEquals(DevsFormatting.format(untidy).orElseThrow(), Edit.apply(edits, untidy), sample.name());
            assertTrue(edits.stream().allMatch(edit -> edit.range().in(untidy).isBlank()));
        }
    }

    @Test
    void formatKeepsToTheSelectionAndOffTextThatDoesNotParse() {
        String text = "const A=1\nconst B=2\n";
        assertEquals(
                "const A=1\nconst B = 2\n",
                Edit.apply(FormatEdits.of(text, new Range(11, 19)).orElseThrow(), text));
        assertEquals(Optional.empty(), FormatEdits.of("const A=(", new Range(0, 9)));
    }

    @Test
    void commentsToggleAtTheLeastIndentation() {
        String text = "a {\r\n  b\r\n\r\n    // c\r\n}";
        String covered = Edit.apply(LineComments.toggle(text, new Range(6, text.indexOf('}'))), text);
        assertEquals("a {\r\n  // b\r\n\r\n  //   // c\r\n}", covered);
        assertEquals(text, Edit.apply(LineComments.toggle(covered, new Range(6, covered.indexOf('}'))), covered));
        assertEquals(List.of(), LineComments.toggle("", Range.at(0)));
    }

    @Test
    void foldsAreImportsCommentsAndBrackets() {
        String text =
                "import a.*\nimport b.*\n/**\n */\nf {\n  if a { \"{\" }\n  if b {\n    x\n  } else {\n    y\n  }\n}\n";
        assertEquals(
                List.of(
                        "import a.*\nimport b.*",
                        "/**\n */",
                        text.substring(text.indexOf("f {")).strip(),
                        "  if b {\n    x",
                        "  } else {\n    y\n  }"),
                Folds.in(text).stream().map(fold -> fold.in(text)).toList());
    }

    @Test
    void lineBreakIndentsAndClosesAnOpenBrace() {
        assertEquals("a {\n  b {\n    |\n  }\n}", typed("a {\n  b {|\n}", Indenting::lineBreak));
        assertEquals("a {\n  |\n}", typed("a {|\n}", Indenting::lineBreak));
        assertEquals("a {\n  |\n}", typed("a {| }", Indenting::lineBreak));
        assertEquals("  // {\n  |", typed("  // {|", Indenting::lineBreak));
    }

    @Test
    void closingBraceLinesUpWithItsPartner() {
        assertEquals("a {\n  b {\n  }|", typed("a {\n  b {\n      |", Indenting::closingBrace));
        assertEquals("a { b }|", typed("a { b |", Indenting::closingBrace));
    }

    private static String typed(String marked, BiFunction<String, Range, Indenting.Keystroke> key) {
        String text = marked.replace("|", "");
        Indenting.Keystroke stroke = key.apply(text, Range.at(marked.indexOf('|')));
        return new StringBuilder(Edit.apply(List.of(stroke.edit()), text))
                .insert(stroke.edit().range().start() + stroke.caret(), '|')
                .toString();
    }
}
