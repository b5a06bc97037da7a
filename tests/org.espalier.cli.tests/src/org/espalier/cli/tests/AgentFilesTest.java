package org.espalier.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files that list a laboratory's agents. */
class AgentFilesTest {
    private static final String MODEL = """
            import espalier.agents.*
            coupled M(file: text) {
              for agent in readAgents(file, {"pump": ["rate", "name"], "tank": []}) {
                if agent.kind == "pump" { log realSetting(agent, "rate") + " " + textSetting(agent, "name", "-") }
              }
            }
            """;

    @TempDir
    Path folder;

    @Test
    void haveCommentsQuotesAndDefaults() throws IOException {
        String text = "# Pumps\r\n\r\npump\trate=1.5  name=\"Süd # 2\" # main\r\ntank\r\npump rate=2";
        assertEquals(
                List.of("1.5 Süd # 2", "2 -"),
                run(text.getBytes(StandardCharsets.UTF_8)).logged());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            pmup                   | unknown kind of agent 'pmup'; there are pump, tank
            pump speed=1           | 'pump' has no setting 'speed'; it has rate, name, joins, leaves
            pump rate              | expected name=value
            pump rate=1 rate=2     | 'rate' is set twice
            pump rate=1,5          | 'rate' must be a number such as 1.5, not '1,5'
            pump                   | 'pump' needs the setting 'rate'
            pump name="a           | a quotation mark is not closed
            tank joins=2 leaves=1  | an agent joins at time 0 or later, and leaves after that
            """)
    void aMistakeIsGivenWithItsFileAndLine(String line, String message) throws IOException {
        Cli result = run(("tank\n" + line).getBytes(StandardCharsets.UTF_8));
        assertTrue(result.status() == 3 && result.err().contains("lab.agents:2: " + message), result.err());
    }

    private Cli run(byte[] content) throws IOException {
        return Cli.run(MODEL, "--set", "file=" + Files.write(folder.resolve("lab.agents"), content));
    }
}
