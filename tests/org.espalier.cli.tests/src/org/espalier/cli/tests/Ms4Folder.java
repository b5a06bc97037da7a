package org.espalier.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** A folder of MS4 Me files, and the project that they are imported into. */
record Ms4Folder(Path folder) {
    Ms4Folder with(String name, String text) {
        new Project(folder.resolve("in")).write(name, text);
        return this;
    }

    Project out() {
        return new Project(folder.resolve("out"));
    }

    Cli convert(String... flags) {
        return new Project(folder.resolve("in")).execute(("import --out @../out " + String.join(" ", flags)).strip());
    }

    /** Gives the report of an import that must succeed, and whose files must be sound and formatted. */
    String imported() {
        Cli result = convert();
        assertEquals(0, result.status(), result.err());
        out().lines("check");
        out().lines("format --check");
        return result.err();
    }

    void assertRefused(String message) {
        convert().assertFails(1, message);
        assertTrue(Files.notExists(out().folder()));
    }
}
