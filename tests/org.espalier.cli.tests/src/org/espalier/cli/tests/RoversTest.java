package org.espalier.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rover example as a whole. Its model tests run with those of the other examples. */
class RoversTest {
    private static final Path EXAMPLE = Cli.ROOT.resolve("examples/rovers");

    @TempDir
    Path folder;

    @Test
    void fuzzyRoversCrossAtLeastNinetyOfAHundredUnseenFields() {
        Project project = Project.of(folder, """
                import rovers.*
                experiment X of Expeditions {
                  set controller = Fuzzy
                  set ground = Flat
                  replications 100
                  seed 2003
                  measure arrivals: count on outcome(each) when each.fate == arrived
                }
                """);
        Cli study = Cli.execute(
                "experiment",
                EXAMPLE.toString(),
                folder.toString(),
                "--name",
                "X",
                "--out",
                folder.resolve("out").toString());
        assertEquals(0, study.status(), study.err());
        List<String> arrivals = Project.columns(project.table("out/runs.csv"), "arrivals");
        assertTrue(Collections.frequency(arrivals, "2") >= 90, arrivals::toString);
    }

    @Test
    void theShippedConfigurationBringsBothRoversHome() {
        List<String> rows = Cli.execute(
                        "run",
                        EXAMPLE.toString(),
                        "--model",
                        "SimEnv",
                        "--set",
                        "file=" + EXAMPLE.resolve("repair.agents"))
                .rows();
        assertEquals(
                2, rows.stream().filter(row -> row.contains("fate=arrived")).count(), rows::toString);
    }
}
