package org.espalier.interchange.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.espalier.interchange.merge.Versions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code espalier merge} on files in different encodings. A {@code +} after an encoding stands for a byte-order mark. */
class MergeEncodingsTest {
    @TempDir
    Path folder;

    /** Each version has three constants: one that all share, one that we edit, and one that they do. */
    private static byte[] version(String shared, String ours, String theirs, String encoding) throws IOException {
        return encoded(
                "const A = \"%s\"\n\nconst B = \"%s\"\n\nconst C = \"%s\"\n".formatted(shared, ours, theirs), encoding);
    }

    private static byte[] encoded(String text, String encoding) throws IOException {
        return ((encoding.endsWith("+") ? "\uFEFF" : "") + text).getBytes(encoding.replace("+", ""));
    }

    private Outcome merge(Versions<byte[]> versions) throws IOException {
        return Outcome.ofEspalier(
                "merge",
                Files.write(folder.resolve("base"), versions.base()).toString(),
                Files.write(folder.resolve("ours"), versions.ours()).toString(),
                Files.write(folder.resolve("theirs"), versions.theirs()).toString());
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
        # shared, our edit, their edit, and the encodings of the base, ours, theirs and the result
        Größe, €,     ä,     UTF-8,     UTF-8,     UTF-8,     UTF-8
        Größe, €,     ä,     UTF-8+,    UTF-8+,    UTF-8+,    UTF-8+
        Größe, €,     ä,     UTF-16LE+, UTF-16LE+, UTF-16LE+, UTF-16LE+
        Größe, €,     ä,     UTF-16BE,  UTF-16BE,  UTF-16BE,  UTF-16BE
        Größe, €,     ä,     UTF-32LE+, UTF-32LE+, UTF-32LE+, UTF-32LE+
        Größe, €,     Bär,   cp1252,    cp1252,    cp1252,    cp1252
        Größe, x,     y,     UTF-8,     UTF-8,     UTF-16LE+, UTF-16LE+
        Größe, x,     y,     UTF-8+,    UTF-32LE+, UTF-8,     UTF-32LE+
        a,     Bär,   y,     UTF-8,     cp1252,    UTF-8,     cp1252
        a,     Bär,   日,    UTF-8,     cp1252,    UTF-8,     UTF-8
        a,     Bär,   Süd,   UTF-8,     UTF-8,     cp1252,    UTF-8
        Größe, x,     crème, UTF-8,     cp1252,    UTF-8,     UTF-8
        Größe, Bär,   日,    cp1252,    cp1252,    UTF-16LE+, UTF-16LE+
        kůň,   čaj,   řeka,  cp1250,    cp1250,    cp1250,    cp1250
        a,     čaj,   y,     UTF-8,     cp1250,    UTF-16LE+, cp1250
        crème, x,     日,    cp1252,    cp1252,    UTF-8,     UTF-8
        crème, x,     日,    cp1252,    cp1252,    UTF-8+,    UTF-8+
        crème, 日,    y,     cp1252,    UTF-16LE+, cp1252,    UTF-16LE+
        crème, čaj,   日,    cp1252,    UTF-8,     UTF-8,     UTF-8
        """)
    void theResultIsInOneEncoding(
            String shared, String ours, String theirs, String baseIn, String oursIn, String theirsIn, String resultIn)
            throws IOException {
        assertEquals(
                new Outcome(0, "", ""),
                merge(new Versions<>(
                        version(shared, "", "", baseIn),
                        version(shared, ours, "", oursIn),
                        version(shared, "", theirs, theirsIn))));
        assertArrayEquals(version(shared, ours, theirs, resultIn), Files.readAllBytes(folder.resolve("ours")));
    }

    @ParameterizedTest
    @CsvSource({"cp1252, UTF-8", "UTF-8, cp1252", "UTF-8+, cp1252", "cp1252, UTF-16LE+", "UTF-16LE+, cp1252"})
    void aMergeThatWouldMixEncodingsIsAConflictAboveOurVersion(String ours, String theirs) throws IOException {
        Outcome outcome = merge(new Versions<>(
                version("a", "", "", "UTF-8"), version("a", "crème", "", ours), version("a", "", "père", theirs)));
        assertEquals(1, outcome.status());
        assertTrue(outcome.err().contains("ours:1: conflict: their edits are not merged"), outcome.err());
        String marked = Files.readString(folder.resolve("ours"), Charset.forName(ours.replace("+", "")));
        assertTrue(marked.contains("<<<<<<< ours\n=======\n// their edits are not merged"), marked);
        assertArrayEquals(
                version("a", "crème", "", ours), Texts.resolve(marked, true).getBytes(ours.replace("+", "")));
    }
}
