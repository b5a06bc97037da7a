package org.espalier.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.espalier.cli.ModelCache;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Files in the encodings, and with the line ends, in which people save them. */
class SavedFilesTest {
    @TempDir
    Path folder;

    private Cli read(UserFile kind, String text, String encoding) throws IOException {
        return kind.read(folder, text.getBytes(encoding), new ModelCache(folder.resolve("cache")));
    }

    @ParameterizedTest
    @EnumSource
    void eachVariantGivesTheResultOfTheCleanFile(UserFile kind) throws IOException {
        Cli clean = read(kind, kind.text, "UTF-8");
        assertTrue(clean.status() == 0 && (clean.out() + clean.err()).contains(kind.expected), clean.toString());
        for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
            assertEquals(clean, read(kind, "\uFEFF" + kind.text, encoding), encoding);
        }
        for (String encoding : List.of("UTF-8", "UTF-16LE", "windows-1252", "windows-1250")) {
            assertEquals(clean, read(kind, kind.text.replace("\n", "\r\n"), encoding), encoding);
        }
        read(kind, "Łódź\n" + kind.text, "windows-1250")
                .assertFails(
                        switch (kind) {
                            case MODEL, RULES, MS4 -> 1;
                            case EVENTS -> 2;
                            case AGENTS, CITIES -> 3;
                        },
                        "the byte 0xA3 is not UTF-8");

        Locale usual = Locale.getDefault();
        try {
            for (String language : List.of("de-DE", "tr-TR")) {
                Locale.setDefault(Locale.forLanguageTag(language));
                assertEquals(clean, kind.read(folder, kind.text.getBytes(StandardCharsets.UTF_8), ModelCache.NONE));
            }
        } finally {
            Locale.setDefault(usual);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1250, für čaj, 8, E8",
        "windows-1251, во, 4, E2",
        "windows-1254, kapı, 7, FD",
        "IBM850, schön, 7, 94",
        "Shift_JIS, 日本, 5, FA"
    })
    void anUnclearCodePageIsNamedNotGuessed(String encoding, String words, int column, String code) throws IOException {
        read(UserFile.MODEL, "\n// " + words, encoding)
                .assertFails(1, "m.devs:2:" + column + ": error: the byte 0x" + code + " is not UTF-8");
    }

    @Test
    void importsTakeAnAccentInEitherForm() throws IOException {
        for (UserFile kind : List.of(UserFile.RULES, UserFile.MS4)) {
            String mixed = kind.text.replaceFirst("ö", "o\u0308").replaceFirst("ü", "u\u0308");
            assertEquals(read(kind, kind.text, "UTF-8"), read(kind, mixed, "UTF-8"));
        }
    }

    @Test
    void formatKeepsACodePage() throws IOException {
        Path file = Files.write(folder.resolve("m.devs"), "const  Größe=\"5 €\"\r\n".getBytes("windows-1252"));
        assertEquals(new Cli(0, "", ""), Cli.execute("format", file.toString()));
        assertArrayEquals("const Größe = \"5 €\"\r\n".getBytes("windows-1252"), Files.readAllBytes(file));
    }
}
