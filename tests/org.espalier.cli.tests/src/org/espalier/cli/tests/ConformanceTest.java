package org.espalier.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The models of {@code examples/conformance} against the rows that other engines produced for them: xDEVS, adevs,
 * Cadmium and PythonPDEVS, each where it has the feature. They define no order within a step, so those rows are sorted.
 */
class ConformanceTest {

    @ParameterizedTest
    @CsvSource({
        "bag-fan-in, BagFanIn",
        "classic-select-abc, ClassicSelect --classic --until 12",
        "confluent-collision, ConfluentCollision",
        "dynamic-structure, DynamicStructure",
        "dynamic-structure, DynamicStructure --threads 2",
        "gpt, Gpt",
        "gpt, Gpt --classic",
        "traffic-light, TrafficLight --until 949",
        "traffic-light, TrafficLight --until 949 --classic",
        "zero-time-cascade, ZeroTimeCascade"
    })
    void printsTheRowsOfOtherEngines(String name, String modelAndFlags) throws IOException {
        assertEquals(
                expectedRows(name),
                Cli.runExample("conformance/" + name + ".devs", modelAndFlags).rows());
    }

    @Test
    void gliderComesFullCircle() throws IOException {
        List<String> rows = Cli.runExample("conformance", "LifeGlider --until 24").rows().stream()
                .map(row ->
                        row.replaceAll("change,\"Publication\\(row=(\\d), column=(\\d), value=(\\d)\\)\"", "r$1c$2,$3"))
                .toList();
        assertEquals(expectedRows("life-glider"), rows);
    }

    @Test
    void theContractsExamplePrintsItsRows() throws IOException {
        String[] parts = Cli.shared("language.md").split("```\n");
        Cli run = Cli.run(parts[1].replace("coupled Shop", "coupled M"), "--until", "11");
        assertEquals(new Cli(0, parts[3], ""), run);
    }

    @Test
    void examplesHaveNoProblemsAndAreFormatted() {
        String examples = Cli.ROOT.resolve("examples").toString();
        assertEquals(new Cli(0, "", ""), Cli.execute("check", examples));
        assertEquals(new Cli(0, "", ""), Cli.execute("format", "--check", examples));
    }

    @Test
    void bankServesEveryCustomerWithOneResultForOneSeed() {
        List<String> rows =
                Cli.runExample("bank", "Bank --seed 7 --set customers=200").rows();
        assertTrue(rows.get(0).contains("served=200"), rows::toString);
        assertEquals(
                rows,
                Cli.runExample("bank", "Bank --seed 7 --set customers=200 --threads 2")
                        .rows());
        assertNotEquals(
                rows,
                Cli.runExample("bank", "Bank --seed 8 --set customers=200").rows());
    }

    private static List<String> expectedRows(String name) throws IOException {
        try (InputStream in = ConformanceTest.class.getResourceAsStream("rows/" + name + ".csv")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .toList();
        }
    }
}
