package org.espalier.lang.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.names.Mention;
import org.espalier.lang.ide.names.Renaming;
import org.espalier.lang.ide.names.Symbol;
import org.espalier.lang.ide.text.Edit;
import org.junit.jupiter.api.Test;

class RenamingTest {
    private static final String COMPARED = "which the other model has.";

    @Test
    void importsQualifiedNamesAndPatternsFollow() {
        assertEquals(
                List.of(
                        "package a enum Größe { on, off } // Mode",
                        "import a.Größe function f(m: a.Größe): int = match m { case Größe.on => 1 case a.Größe.off => 0 } const M = Größe.on"),
                renamed(
                        "Größe",
                        "package a enum Mo|de { on, off } // Mode",
                        "import a.Mode function f(m: a.Mode): int = match m { case Mode.on => 1 case a.Mode.off => 0 } const M = Mode.on"));
    }

    @Test
    void namedArgumentsAndFieldsFollow() {
        assertEquals(
                List.of("record R(y: int) const X = R(y = 1).y"),
                renamed("y", "record R(x: int) const X = R(x = 1).|x"));
    }

    @Test
    void componentsOfOneNameAreRenamedTogether() {
        String text =
                "atomic A { input i } coupled C { input i if true { component %1$s: A } else { component %2$s: A } connect i -> %1$s.i }";
        assertEquals(List.of(text.formatted("b", "b")), renamed("b", text.formatted("a", "|a")));
    }

    @Test
    void portsThatOneCouplingMayMeanAreRenamedTogether() {
        String text = "atomic A { input %1$s } atomic B { input %2$s } atomic Unrelated { input x }"
                + " coupled C { input i if true { component c: A } else { component c: B } connect i -> c.%1$s }";
        assertEquals(List.of(text.formatted("y", "y")), renamed("y", text.formatted("x", "|x")));
    }

    @Test
    void portsThatATestComparesAreRenamedTogether() {
        String text = "atomic A { output %s } atomic B { output %s } test T of A against B { until 1 }";
        assertEquals(List.of(text.formatted("y", "y")), renamed("y", text.formatted("x", "|x")));
    }

    @Test
    void portThatATestComparesWithTheLibrarysIsRefused() {
        String text = "atomic A { output |out: int } test T of A against espalier.basic.Delay<int>(1) { until 1 }";
        assertTrue(objection("y", text).endsWith("A has no 'output out: int', " + COMPARED));
    }

    @Test
    void aspectThatExtendsAnotherAndVariablesOfOnePathKeepOneName() {
        String text = """
                ses S {
                  entity Root { specialization kind { A, B } aspect %s {} }
                  entity A(%s: int = 1) { aspect %s {} }
                  entity B(%s: int = 2)
                }
                pruning P of S { %s = 3 }
                """;
        assertEquals(
                List.of(text.formatted("y", "n", "y", "n", "n")),
                renamed("y", text.formatted("|x", "n", "x", "n", "n")));
        assertEquals(
                List.of(text.formatted("x", "m", "x", "m", "m")),
                renamed("m", text.formatted("x", "n", "x", "|n", "n")));
    }

    @Test
    void labelFollowsThePhaseThatItIsComparedWith() {
        String text = "atomic A { phase busy } atomic B { phase %s } coupled C { component a: A component b: B }"
                + " test T of C { at 1 assert a.phase == busy and b.phase == %s }";
        assertEquals(
                List.of(text.formatted("working", "working")), renamed("working", text.formatted("|busy", "busy")));
    }

    @Test
    void nameThatChangesAMeaningIsRefused() {
        assertEquals(
                "'B' in 0.devs on line 2 would come to mean something else.",
                objection("B", "const B = 1\nfunction f(|a: int): int = a + B"));
        assertEquals(
                "'min' in 1.devs on line 1 would come to mean something else.",
                objection("min", "function |f(a: int, b: int): int = a", "const M = min(1, 2)"));
    }

    @Test
    void nameThatCausesAnErrorIsRefused() {
        assertEquals(
                "This would cause an error in 0.devs on line 1: the phase 'b' is already declared on line 1.",
                objection("b", "atomic A { phase |a phase b }"));
    }

    @Test
    void fileThatDoesNotParseIsNeverRewritten() {
        assertEquals(
                "1.devs may use 'A' and has a syntax error on line 2. Mend that first.",
                objection("B", "const |A = 1", "const C = A\nconst D = )"));
        assertEquals(List.of("const B = 1", "const D = )"), renamed("B", "const |A = 1", "const D = )"));
    }

    @Test
    void builtInsAndNonNamesAreRefused() {
        assertEquals("'sqrt' is built in, and cannot be renamed.", objection("root", "const A = |sqrt(2)"));
        for (String name : List.of("", "if", "1a", "a b", "a.b", "a//")) {
            assertTrue(objection(name, "const |A = 1").startsWith("A name is made of"), name);
        }
    }

    @Test
    void anyNameOfTheSamplesCanBeRenamedAndTheOldOneIsGoneFromItsUses() throws IOException {
        Random random = new Random(3);
        for (SourceText sample : Editing.samples()) {
            ModelBase base = ModelBase.of(List.of(sample));
            if (!base.problems().isEmpty()) {
                continue;
            }
            List<Symbol> symbols = new ArrayList<>(Mention.in(base, sample).stream()
                    .filter(Mention::isDeclaration)
                    .map(mention -> Symbol.of(base, mention.element().orElseThrow()))
                    .toList());
            Collections.shuffle(symbols, random);
            for (Symbol symbol : symbols.subList(0, Math.min(2, symbols.size()))) {
                Renaming renaming = Renaming.of(base, symbol, "fresh_1");
                if (renaming.objection()
                        .filter(reason -> reason.endsWith(COMPARED))
                        .isPresent()) {
                    continue; // The library's port cannot follow.
                }
                assertEquals(Optional.empty(), renaming.objection(), symbol.toString());
                String text = Edit.apply(renaming.edits().get(sample), sample.text());
                assertEquals(
                        List.of(),
                        ModelBase.of(List.of(new SourceText("renamed", text))).problems());
                assertEquals(sample.text(), text.replace("fresh_1", symbol.name()));
            }
        }
    }

    private static List<String> renamed(String name, String marked, String... others) {
        Editing editing = Editing.of(marked, others);
        Renaming renaming = Renaming.of(editing.base(), editing.symbol(), name);
        assertEquals(Optional.empty(), renaming.objection());
        return editing.base().sources().stream()
                .map(source -> Edit.apply(renaming.edits().getOrDefault(source, List.of()), source.text()))
                .toList();
    }

    private static String objection(String name, String marked, String... others) {
        Editing editing = Editing.of(marked, others);
        Renaming renaming = Renaming.of(editing.base(), editing.symbol(), name);
        assertEquals(Map.of(), renaming.edits());
        return renaming.objection().orElseThrow();
    }
}
