package org.espalier.lang.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.checking.Finding;
import org.espalier.lang.ide.checking.LiveModelBase;
import org.espalier.lang.ide.completion.Completion;
import org.espalier.synthesis.DesignChecks;
import org.junit.jupiter.api.Test;

/** After any series of edits, a model base that followed them finds what a new one does. */
class IncrementalCheckTest {
    /** Few names, so that declarations often use, hide and repeat one another. */
    private static final List<String> DECLARATIONS = List.of(
            "const # = 1",
            "const # = \"t\"",
            "const # = #",
            "const # = #.x",
            "const #: int = #",
            "const # = #(1)",
            "const #: real = sqrt(#)",
            "record #(x: int)",
            "record #(x: text = \"\")",
            "record #(x: #)",
            "enum # { #, other }",
            "function #(x: int): int = x + #",
            "function #(x: int): # = #(x)",
            "function sqrt(x: text): text = x",
            "atomic # { input in: int output out: int phase p }",
            "atomic # { input in: # output out: text phase p after # }",
            "coupled # { input in: int output out: int component a: # connect in -> a.in connect a.out -> out }",
            "coupled # { component a: @.# component d: Delay<int>(1) connect a.out -> d.in }",
            "atomic Delay { input in: text phase p }",
            "ses # { entity R(n: int in 1..2) { specialization k { X, Y } } entity X = # entity Y rule k == X implies n == 1 }",
            "ses # { entity R { aspect a { component c: # } } rule c.n == # }",
            "pruning # of # { n = 2 k = X }",
            "experiment # of # { until # measure m: count on out }",
            "test # of # { at 1 send in(#) at 2 assert a.phase == p }",
            "const # = (");

    private static final List<String> IMPORTS =
            List.of("", "import @.*", "import @.*", "import @.#", "import espalier.basic.*");
    private static final List<String> NAMES = List.of("Alpha", "Alphas", "Beta", "Gamma", "Delta");
    private static final List<String> PACKAGES = List.of("p", "p", "q", "q", "r.s");

    private final Random random = new Random(17);
    private int created;

    @Test
    void incrementalResultsEqualThoseOfAFreshCheck() {
        LiveModelBase live = new LiveModelBase();
        List<SourceText> sources = new ArrayList<>();
        for (int step = 0; step < 200; step++) {
            edit(sources);
            List<SourceText> now = List.copyOf(sources);
            if (random.nextInt(3) == 0) {
                SourceText asked = pick(now);
                live.ask(
                        now,
                        base -> Completion.at(
                                base, asked, random.nextInt(asked.text().length())));
            }
            ModelBase fresh = ModelBase.of(now);
            List<SourceText> someInAnyOrder = new ArrayList<>(now);
            Collections.shuffle(someInAnyOrder, random);
            for (SourceText source : someInAnyOrder.subList(random.nextInt(2), now.size())) {
                assertEquals(
                        DesignChecks.problems(fresh, source),
                        live.check(now, source).stream().map(Finding::problem).toList(),
                        "step " + step + ": " + now);
            }
        }
    }

    @Test
    void conflictInAPruningFollowsAnEditOfItsStructure() {
        String structure = "ses S { entity R(n: int in 1..2) rule n == %d }";
        SourceText pruning = new SourceText("p", "pruning P of S { n = 2 }");
        LiveModelBase live = new LiveModelBase();
        assertEquals(List.of(), live.check(List.of(new SourceText("s", structure.formatted(2)), pruning), pruning));
        List<Finding> findings = live.check(List.of(new SourceText("s", structure.formatted(1)), pruning), pruning);
        assertTrue(
                findings.get(0).problem().message().contains("conflicts with the rule 'n == 1'"), findings.toString());
    }

    @Test
    void editAffectsOnlyTheFilesThatDependOnIt() {
        List<SourceText> sources = new ArrayList<>(List.of(
                new SourceText("a", "const A = 1"),
                new SourceText("b", "const B = A"),
                new SourceText("c", "const C = B"),
                new SourceText("d", "const D = 4")));
        ModelBase base = ModelBase.of(sources);
        base.problems();
        Map<String, Long> before = sources.stream().collect(Collectors.toMap(SourceText::name, base::revision));

        sources.set(1, new SourceText("b", "const B = A + 1 const E = 5"));
        base.update(sources);
        assertEquals(
                List.of("b", "c"),
                sources.stream()
                        .filter(each -> base.revision(each) != before.get(each.name()))
                        .map(SourceText::name)
                        .toList());
    }

    private void edit(List<SourceText> sources) {
        int choice = sources.size() < 4 ? 0 : random.nextInt(20);
        int index = random.nextInt(Math.max(1, sources.size()));
        if (choice < 2 && sources.size() < 8) {
            String header = random.nextInt(12) == 0 ? pick(List.of("", "package espalier.basic")) : "package @";
            sources.add(
                    index,
                    new SourceText(
                            "f" + created++,
                            fill(String.join("\n", header, pick(IMPORTS), pick(DECLARATIONS), pick(DECLARATIONS)))));
        } else if (choice < 4) {
            sources.remove(index);
        } else if (choice == 4) {
            Collections.swap(sources, 0, index);
        } else {
            String[] lines = sources.get(index).text().split("\n");
            int line = choice == 5 ? 0 : choice < 8 ? 1 : 2 + choice % 2;
            lines[line] = fill(line == 0 ? "package @" : pick(line == 1 ? IMPORTS : DECLARATIONS));
            sources.set(index, new SourceText(sources.get(index).name(), String.join("\n", lines)));
        }
    }

    private String fill(String pattern) {
        return Pattern.compile("[#@]")
                .matcher(pattern)
                .replaceAll(hole -> pick("#".equals(hole.group()) ? NAMES : PACKAGES));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
