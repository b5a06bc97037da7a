package org.espalier.interchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
        Outcome unmergeable =
                Outcome.ofEspalier("merge", "--print", base, ours, file("legacy", "// crème", "windows-1252"));
        assertEquals(3, unmergeable.status());
        assertTrue(unmergeable.err().contains("legacy code page"), unmergeable.err());
        assertEquals(BASE + "const B = 2\n", Files.readString(Path.of(ours)));
    }

    @Test
    void diffGoesOnPastAFileInADoubtfulCodePage() throws IOException {
        file("old/a.devs", "// crème");
        String doubtful = file("new/a.devs", "// crème", "windows-1252");
        file("old/b.devs", BASE + "const B = 1", "windows-1252");
        file("new/b.devs", BASE + "const B = 2", "UTF-16");
        Outcome outcome = Outcome.ofEspalier(
                "diff", folder.resolve("old").toString(), folder.resolve("new").toString());
        assertEquals(1, outcome.status());
        assertEquals("b.devs\n~ constant changed: B, value from 1 to 2\n", outcome.out());
        assertTrue(outcome.err().startsWith(doubtful + ":1:6: error: the byte 0xE8"), outcome.err());
    }
}
