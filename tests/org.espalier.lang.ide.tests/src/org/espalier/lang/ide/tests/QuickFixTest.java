package org.espalier.lang.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.espalier.lang.base.Problem;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.fixes.Fix;
import org.espalier.lang.ide.fixes.QuickFixes;
import org.espalier.lang.ide.text.Edit;
import org.espalier.lang.ide.text.Range;
import org.junit.jupiter.api.Test;

class QuickFixTest {
    @Test
    void misspeltNameIsChanged() {
        assertEquals("const SIZE = 1 const B = SIZE", fixed("Change to 'SIZE'", "const SIZE = 1 const B = SI|EZ"));
        assertEquals("const N = [1].size()", fixed("Change to 'size'", "const N = [1].|sise()"));
        assertEquals(
                "import espalier.basic.Delay",
                fixed("Change to 'espalier.basic.Delay'", "import espalier.basik.|Delay"));
    }

    @Test
    void missingImportIsAddedAfterTheOthers() {
        assertEquals(
                "package a\nimport b.X // x\nimport b.Job\n\nconst J = Job(X)",
                fixed(
                        "Import 'b.Job'",
                        "package a\nimport b.X // x\n\nconst J = |Job(X)",
                        "package b const X = 1 record Job(id: int)"));
    }

    @Test
    void ambiguousNameOffersEachImport() {
        Editing editing =
                Editing.of("import a.* import b.* const Y = |X", "package a const X = 1", "package b const X = 2");
        assertEquals(
                List.of("Import 'a.X'", "Import 'b.X'"),
                fixes(editing).stream().map(Fix::title).toList());
    }

    @Test
    void missingPhaseIsAddedLast() {
        assertEquals(
                "atomic A {\r\n  phase a after 1 {\r\n    internal { goto done }\r\n  }\r\n  phase done\r\n}",
                fixed(
                        "Add 'phase done' to A",
                        "atomic A {\r\n  phase a after 1 {\r\n    internal { goto |done }\r\n  }\r\n}"));
    }

    @Test
    void missingPortCarriesWhatIsSent() {
        assertEquals(
                "atomic A {\n  output load: List<real>\n  phase a after 1 { output { let xs = [now] send load(xs) } }\n}",
                fixed(
                        "Add 'output load: List<real>' to A",
                        "atomic A {\n  phase a after 1 { output { let xs = [now] send |load(xs) } }\n}"));
        assertEquals(
                "atomic A { input go input halt on halt { } }",
                fixed("Add 'input halt' to A", "atomic A { input go on |halt { } }"));
    }

    @Test
    void missingPortOfAComponentIsAddedInItsFile() {
        assertEquals(
                "package b atomic B { input take: a.Job }",
                fixed(
                        "Add 'input take: a.Job' to B",
                        "package a record Job(id: int) coupled C { input in: Job component b: b.B connect in -> b.|take }",
                        "package b atomic B {}"));
    }

    @Test
    void neitherTheLibraryNorAFileThatDoesNotParseIsEdited() {
        String user = "coupled C { input i: int component d: %s connect i -> d.|extra }";
        for (Editing editing : List.of(
                Editing.of(user.formatted("espalier.basic.Delay<int>(1)")),
                Editing.of(user.formatted("B"), "atomic B { input in: int } const"))) {
            assertEquals(
                    List.of("Change to 'in'"),
                    fixes(editing).stream().map(Fix::title).toList());
        }
        assertEquals(List.of(), fixes(Editing.of("const SIZE = 1 const B = SI|EZ const")));
    }

    private static List<Fix> fixes(Editing editing) {
        return QuickFixes.at(editing.base(), editing.source(), Range.at(editing.caret()));
    }

    /** The edited file, after which no error may be left. */
    private static String fixed(String title, String marked, String... others) {
        Editing editing = Editing.of(marked, others);
        List<Fix> fixes = fixes(editing);
        Fix fix = fixes.stream()
                .filter(each -> each.title().equals(title))
                .findFirst()
                .orElseThrow(() -> new AssertionError(fixes));
        SourceText edited = new SourceText(
                fix.source().name(),
                Edit.apply(List.of(fix.edit()), fix.source().text()));
        List<Problem> left = editing.base().withDrafts(List.of(edited), editing.base()::problems);
        assertEquals(List.of(), left.stream().filter(Problem::isError).toList());
        return edited.text();
    }
}
