package org.espalier.lang.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.Problem;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.formatting.DevsFormatting;
import org.espalier.lang.ide.colouring.Colouring;
import org.espalier.lang.ide.completion.Completion;
import org.espalier.lang.ide.fixes.QuickFixes;
import org.espalier.lang.ide.names.Description;
import org.espalier.lang.ide.names.References;
import org.espalier.lang.ide.outline.OutlineNode;
import org.espalier.lang.ide.text.Edit;
import org.espalier.lang.ide.text.Folds;
import org.espalier.lang.ide.text.Range;
import org.espalier.lang.ide.unfinished.Mending;
import org.junit.jupiter.api.Test;

/** While a text is typed it is mostly broken, and no service may fail on it. */
class DamagedTextTest {
    private static final List<String> DEBRIS =
            List.of("", "{", "}", "(", ")", "\"", "/*", ".", " phase ", " = ", "\n", "é", "[", "->");

    @Test
    void servicesAnswerAndMendedTextParses() throws IOException {
        Random random = new Random(11);
        List<SourceText> samples = Editing.samples();
        int rounds = 80;
        int mended = 0;
        for (int round = 0; round < rounds; round++) {
            String sound = samples.get(random.nextInt(samples.size())).text();
            int start = random.nextInt(sound.length());
            Range cut = new Range(
                    start, Math.min(sound.length(), start + (random.nextInt(8) == 0 ? 5000 : random.nextInt(20))));
            String text = Edit.apply(List.of(new Edit(cut, DEBRIS.get(random.nextInt(DEBRIS.size())))), sound);
            SourceText source = new SourceText("damaged.devs", text);
            ModelBase base = ModelBase.of(List.of(source));
            List<Problem> problems = base.problems(source);

            Completion.at(base, source, start);
            Completion.at(base, source, random.nextInt(text.length() + 1));
            Description.at(base, source, start);
            References.alike(base, source, random.nextInt(text.length() + 1));
            QuickFixes.at(base, source, new Range(0, text.length()));
            Folds.in(text).forEach(fold -> assertTrue(fold.end() <= text.length(), text));
            OutlineNode.of(text)
                    .forEach(node -> assertEquals(node.label(), node.focus().in(text)));
            Colouring.of(base, source).spans().forEach(span -> assertTrue(span.end() <= text.length(), text));

            assertEquals(problems, base.problems(source), "questions leave the model base as it was");
            mended += DevsFormatting.format(Mending.of(text)).isPresent() ? 1 : 0;
        }
        assertTrue(mended >= rounds * 0.97, mended + " of " + rounds);
    }

    @Test
    void mendingBlanksOnlyTheLineAtFault() {
        assertEquals(
                "atomic A {\n  phase a {\n               \n  }\n  phase b}const C = 1",
                Mending.of("atomic A {\n  phase a {\n    on in(x) + \n  }\n  phase b\nconst C = 1"));
    }
}
