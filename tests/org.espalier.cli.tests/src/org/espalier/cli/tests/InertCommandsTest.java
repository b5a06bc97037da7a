package org.espalier.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Looking at a project runs none of its Java. */
class InertCommandsTest {
    private static final String PROPERTY = "espalier.tests.touched";

    @TempDir
    Path folder;

    @Test
    void onlyARunCallsJava() {
        Project project = Project.of(folder, """
                function touch(name: text): text java "java.lang.System.clearProperty"
                const TOUCHED = touch("%s")
                coupled M { log TOUCHED }
                ses S { entity R(n: int in 1..2) }
                """.formatted(PROPERTY));
        System.setProperty(PROPERTY, "no");
        for (String command : List.of("check", "format", "prune --ses S", "diagram --model M --out @m.svg")) {
            project.lines(command);
            assertEquals("no", System.getProperty(PROPERTY), command);
        }
        project.lines("run --model M");
        assertNull(System.getProperty(PROPERTY));
    }
}
