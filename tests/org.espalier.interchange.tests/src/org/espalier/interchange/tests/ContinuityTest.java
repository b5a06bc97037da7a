package org.espalier.interchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.espalier.cli.Main;
import org.espalier.cli.ModelCache;
import org.espalier.runner.Console;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The rover example's pilot in one process, and its rover in another. It is here for the {@link Launcher}. */
@DisabledOnOs(OS.WINDOWS)
class ContinuityTest {
    private static final Path EXAMPLE = Path.of(System.getProperty("espalier.root"), "examples", "rovers");

    @TempDir
    Path folder;

    /** The rover waits for each command, so only the times depend on the clock. */
    @Test
    @Timeout(300)
    void inRealTimeThePilotDrivesAsItDoesInASimulation() throws IOException, InterruptedException {
        Path espalier = Files.writeString(
                folder.resolve("espalier"), "#!/bin/sh\nexec " + Launcher.shellCommand() + " \"$@\"\n");
        assertTrue(espalier.toFile().setExecutable(true));
        ProcessBuilder builder =
                new ProcessBuilder("sh", EXAMPLE.resolve("continuity.sh").toString(), "FuzzyPilot", "0.01");
        builder.environment().putAll(Map.of("ESPALIER", espalier.toString(), "ESPALIER_CACHE", "off"));
        Path rows = folder.resolve("rows.csv");
        Path errors = folder.resolve("errors.txt");
        Process script = builder.redirectOutput(rows.toFile())
                .redirectError(errors.toFile())
                .start();
        try {
            int status = script.waitFor();
            assertEquals(0, status, Files.readString(errors));
        } finally {
            script.descendants().forEach(ProcessHandle::destroy);
        }

        StringWriter simulated = new StringWriter();
        Console console = new Console(InputStream.nullInputStream(), simulated, new PrintWriter(simulated));
        Main.execute(console, ModelCache.NONE, "run", EXAMPLE.toString(), "--model", "Bench");
        assertTrue(simulated.toString().contains("fate=arrived"), simulated::toString);
        assertEquals(
                withoutTimes(simulated.toString()), withoutTimes(Files.readString(rows)), Files.readString(errors));
    }

    private static List<String> withoutTimes(String rows) {
        return rows.lines().map(row -> row.substring(row.indexOf(','))).toList();
    }
}
