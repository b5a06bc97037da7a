package org.espalier.lang.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import org.espalier.lang.base.BuiltInSources;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.colouring.Colouring;
import org.espalier.lang.ide.colouring.Style;
import org.espalier.lang.ide.names.Description;
import org.espalier.lang.ide.names.References;
import org.espalier.lang.ide.names.Symbol;
import org.espalier.lang.ide.outline.OutlineNode;
import org.junit.jupiter.api.Test;

class NavigationTest {
    private static final String PARTS = """
            package parts
            enum Mode { on, off }
            /**
             * Serves <b>jobs</b>.
             */
            atomic Server(speed: real = 1) {
              input in: int
              output out: int
              on in(n) { log n }
            }
            """;

    @Test
    void declarationIsFoundInAnotherFileTheLibraryAndThePrelude() {
        assertEquals(
                "1.devs output [out]: int",
                declaration("coupled C { output o: int component s: parts.Server connect s.o|ut -> o }"));
        assertTrue(declaration("import espalier.basic.De|lay")
                .startsWith("library:/espalier.basic.devs atomic [Delay]<T>"));
        assertEquals(
                "builtin:/collections.devs native function [size]<T>(self: List<T>): int",
                declaration("const N = [1].si|ze()"));
    }

    @Test
    void declarationIsFoundFromATextThatDoesNotParse() {
        assertEquals(
                "0.devs phase [b]",
                declaration("atomic A {\n  state x = (\n  phase a { internal { goto |b } }\n  phase b\n"));
    }

    @Test
    void builtInFilesCanBeNavigatedToo() {
        SourceText library =
                BuiltInSources.named("library:/espalier.basic.devs").orElseThrow();
        Symbol list = Symbol.at(ModelBase.of(List.of()), library, library.text().indexOf("List<"))
                .orElseThrow();
        assertEquals("builtin:/core.devs", list.place().source());
    }

    @Test
    void referencesAreThoseThatMeanTheSame() {
        Editing editing = Editing.of(
                "package parts\natomic Other { input in }\ncoupled C {\n  input in: int\n  component s: Server\n  connect in -> s.|in // in\n}",
                PARTS,
                "package parts\ncoupled Broken {\n  component s: Server\n  connect ->\n  connect x -> s.in\n}");
        assertEquals(
                List.of(
                        "0.devs connect in -> s.[in] // in",
                        "1.devs input [in]: int",
                        "1.devs on [in](n) { log n }",
                        "2.devs connect x -> s.[in]"),
                References.to(editing.symbol(), editing.base()).stream()
                        .map(editing::show)
                        .toList());
    }

    @Test
    void hoverGivesInferredTypes() {
        assertEquals(
                "let xs: List<real> = [1, 2.5]",
                hover("function f(): int { let xs = [1, 2.5] return x|s.size() }")
                        .header());
        assertEquals("x: text", hover("const N = [\"a\"].map(x => |x.size())").header());
        assertEquals(
                "function f(a: int): int", hover("function |f(a: int): int = a").header());
    }

    @Test
    void hoverOfAComponentDescribesItsModel() {
        assertEquals(
                new Description(
                        "component s: parts.Server(2)",
                        "C",
                        List.of("input in: int", "output out: int"),
                        "Serves <b>jobs</b>."),
                hover("coupled C { component |s: parts.Server(2) }"));
    }

    @Test
    void namesAreColouredByWhatTheyStandFor() {
        Editing editing = Editing.of("""
                atomic A(rate: real) {
                  output start: parts.Mode
                  state n = unknown +
                  phase output after sqrt(rate) { output { let x = 1 send start(on) } }
                }
                """.replace("unknown +", "2\n  state ?"), PARTS);
        String text = editing.source().text();
        assertEquals(
                List.of(
                        "MODEL A",
                        "PARAMETER rate",
                        "TYPE real",
                        "PORT start",
                        "TYPE Mode",
                        "STATE n",
                        "PHASE output",
                        "FUNCTION sqrt",
                        "PARAMETER rate",
                        "PORT start",
                        "CONSTANT on"),
                Colouring.of(editing.base(), editing.source()).spans().stream()
                        .filter(span -> span.style() != Style.KEYWORD && span.style() != Style.NUMBER)
                        .map(span -> span.style() + " " + text.substring(span.start(), span.end()))
                        .toList());
    }

    @Test
    void outlineKeepsTheOrderOfTheTextAndSurvivesAMistake() {
        String text = """
                atomic A(n: int) {
                  phase p after 1 { on in(x) when x > 0 { let y = 1 } }
                  state broken = *
                  input in: int
                }
                coupled C {
                  for i in 0..<2 { component a: A(i) }
                  connect a[0].out -> a[1].in
                """;
        List<OutlineNode> outline = OutlineNode.of(text);
        assertEquals(
                "A(n: int) {p after 1 {on in(x) when x > 0}; in: int}; C {a: A(i); connect a[0].out -> a[1].in}",
                show(outline));
        assertEquals("p", outline.get(0).children().get(0).focus().in(text));
    }

    private static String show(List<OutlineNode> nodes) {
        return nodes.stream()
                .map(node -> node.label()
                        + node.detail()
                        + (node.children().isEmpty() ? "" : " {" + show(node.children()) + "}"))
                .collect(Collectors.joining("; "));
    }

    private static String declaration(String marked) {
        Editing editing = Editing.of(marked, PARTS);
        return editing.show(editing.symbol().place());
    }

    private static Description hover(String marked) {
        Editing editing = Editing.of(marked, PARTS);
        return Description.at(editing.base(), editing.source(), editing.caret()).orElseThrow();
    }
}
