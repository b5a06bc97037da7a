package org.espalier.cluster.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rovers on two real hosts, under a coordinator that has only the outlines of their models. */
class RoversTest {
    private static final String ROVERS = Child.ROOT.resolve("examples/rovers").toString();
    private static final String RUN = "run outline --model Rovers --seed 3 --cluster lab.cluster --placement p";
    private static final String LOST = "error: the host 'south' was lost at time ";

    @Test
    void twoHostsGiveTheRowsOfOneProcessAndALostHostLeavesAWholeTrace(@TempDir Path folder) throws Exception {
        try (Site site = new Site(folder)) {
            Child north = site.worker("--host", "north", ROVERS);
            Child south = site.worker("--host", "south", ROVERS);
            writeOutline(site.home("outline"));
            Files.copy(Child.ROOT.resolve("examples/cluster/rovers.placement"), site.home("p"));
            Outcome alone = Outcome.ofCommand("run", ROVERS, "--model", "Rovers", "--seed", "3");
            assertEquals(3, alone.expect(0, "").out().lines().count(), "a header, and a row for each rover");
            north.awaitLog("listening");
            south.awaitLog("listening");

            // Both run at once. At this pace, the second would take longer than the test's patience.
            Child whole = site.command(RUN + " --trace whole");
            Child run = site.command(RUN + " --trace cut --realtime 30");
            assertEquals(alone, whole.outcome());

            Path cut = site.home("cut");
            run.await(
                    "second instant",
                    () -> Files.exists(cut) && Files.readString(cut).contains("\"time\":0."));
            south.kill();
            String message = run.outcome().expect(3, LOST).err();
            assertCutShort(
                    Files.readAllLines(site.home("whole")),
                    Files.readAllLines(cut),
                    new BigDecimal(message.substring(message.indexOf(LOST) + LOST.length())
                            .strip()));
        }
    }

    private static void writeOutline(Path folder) throws IOException {
        Outcome.ofCommand("outline", ROVERS, "--whole", "Rovers", "--out", folder.toString())
                .expect(0, "");
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                String text = Files.readString(file);
                assertFalse(text.matches("(?s).*\\n *(phase|state|fuzzy) .*"), text);
            }
        }
    }

    private static void assertCutShort(List<String> whole, List<String> cut, BigDecimal lostAt) {
        int kept = cut.size() - 1;
        assertEquals(whole.subList(0, kept), cut.subList(0, kept));
        assertTrue(cut.get(kept).matches("\\{\"event\":\"end\",\"steps\":\\d+,\"complete\":false}"), cut.get(kept));
        assertTrue(
                timeOf(whole.get(kept - 1)).compareTo(lostAt) <= 0 && lostAt.compareTo(timeOf(whole.get(kept))) <= 0,
                lostAt + " after " + whole.get(kept - 1));
    }

    private static BigDecimal timeOf(String event) {
        JsonObject fields = JsonParser.parseString(event).getAsJsonObject();
        return fields.get("time").getAsBigDecimal();
    }
}
