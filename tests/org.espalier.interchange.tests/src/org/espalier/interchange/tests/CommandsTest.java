package org.espalier.interchange.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code espalier diff} and {@code espalier merge} on files. */
class CommandsTest {
    private static final String BASE = "// Größe\nconst A = 1\n";

    @TempDir
    Path folder;

    private String file(String name, String text, String encoding) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.write(folder.resolve(name), text.getBytes(encoding)).toString();
    }

    private String file(String name, String text) throws IOException {
        return file(name, text, "UTF-8");
    }

    @Test
    void diffPrintsTheChangesAndMaySayThatThereAreSome() throws IOException {
        String before = file("a.devs", BASE);
        String after = file("b.devs", "\uFEFF" + BASE.replace('1', '2'), "UTF-16BE");
        String changes = "~ constant changed: A, value from 1 to 2\n";
        assertEquals(new Outcome(0, changes, ""), Outcome.ofEspalier("diff", before, after));
        assertEquals(new Outcome(1, changes, ""), Outcome.ofEspalier("diff", "--exit-code", before, after));
        assertEquals(
                new Outcome(0, "", ""), Outcome.ofEspalier("diff", "--exit-code", before, file("c.devs", BASE + "\n")));
    }

    @Test
    void diffPairsTheFilesOfFolders() throws IOException {
        file("old/gone.devs", "enum E { a }");
        file("old/same.devs", BASE);
        file("new/same.devs", BASE);
        file("old/x.devs", "const B = 1");
        file("new/x.devs", "const C = 1");
        file("new/y.devs", "atomic M {}");
        assertEquals(
                """
                gone.devs (removed)
                - enum removed: E
                x.devs
                ~ constant renamed: B to C
                y.devs (added)
                + atomic model added: M
                """,
                Outcome.ofEspalier(
                                "diff",
                                folder.resolve("old").toString(),
                                folder.resolve("new").toString())
                        .out());
    }

    @Test
    void diffNamesASyntaxErrorAndNoOtherProblem() throws IOException {
        String broken = file("b.devs", "const A =\n= 2");
        Outcome outcome = Outcome.ofEspalier("diff", file("a.devs", "const A = unknown"), broken);
        assertEquals(1, outcome.status());
        assertTrue(outcome.err().startsWith(broken + ":") && !outcome.err().contains("unknown"), outcome.err());
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-8,false", "UTF-16LE,true", "UTF-16BE,false", "UTF-32LE,true", "windows-1252,false"})
    void mergeKeepsTheEncoding(String encoding, boolean marked) throws IOException {
        String base = (marked ? "\uFEFF" : "") + BASE;
        String ours = file("ours", base + "const B = \"€\"\n", encoding);
        assertEquals(
                new Outcome(0, "", ""),
                Outcome.ofEspalier(
                        "merge",
                        file("base", base, encoding),
                        ours,
                        file("theirs", base + "const C = \"ä\"\n", encoding)));
        assertArrayEquals(
                (base + "const B = \"€\"\nconst C = \"ä\"\n").getBytes(encoding), Files.readAllBytes(Path.of(ours)));
    }

    @Test
    void aMergeThatOutgrowsItsCodePageBecomesUnicode() throws IOException {
        String ours = file("ours", "const A = \"Bär\"\n", "windows-1252");
        Outcome.ofEspalier(
                "merge", file("base", "const A = 1\n"), ours, file("theirs", "const A = 1\nconst B = \"日\"\n"));
        assertEquals("const A = \"Bär\"\nconst B = \"日\"\n", Files.readString(Path.of(ours)));
    }

    @Test
    void aChangeOfEncodingIsAnEdit() throws IOException {
        String ours = file("ours", BASE.replace('1', '2'));
        Outcome.ofEspalier("merge", file("base", BASE), ours, file("theirs", "\uFEFF" + BASE, "UTF-16LE"));
        assertArrayEquals(("\uFEFF" + BASE.replace('1', '2')).getBytes("UTF-16LE"), Files.readAllBytes(Path.of(ours)));
    }

    @Test
    void mergeLeavesOursAloneIfItPrintsOrFails() throws IOException {
        String base = file("base", BASE);
        String ours = file("ours", BASE + "const B = 2\n");
        assertEquals(
                new Outcome(0, BASE.replace('1', '3') + "const B = 2\n", ""),
                Outcome.ofEspalier("merge", "--print", base, ours, file("theirs", BASE.replace('1', '3'))));
        assertEquals(
                2, Outcome.ofEspalier("merge", base, ours, base + ".missing").status());
        assertEquals(
                2,
                Outcome.ofEspalier("merge", "--marker-size=0", base, ours, base).status());
        Outcome unmergeable = Outcome.ofEspalier(
                "merge", file("legacy", "// crème", "windows-1252"), ours, file("wide", BASE, "UTF-16"));
        assertEquals(3, unmergeable.status());
        assertTrue(unmergeable.err().contains("legacy code page"), unmergeable.err());
        assertEquals(BASE + "const B = 2\n", Files.readString(Path.of(ours)));
    }
}
