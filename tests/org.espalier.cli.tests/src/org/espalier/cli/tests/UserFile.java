package org.espalier.cli.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.espalier.cli.ModelCache;

/** A sample of each kind of file that people write, and a command whose result shows what was read from it. */
enum UserFile {
    MODEL("m.devs", "Größe 1.5", """
            // Süd
            coupled M(limit: real = 1.5) {
              log "Größe " + limit
            }
            """),
    EVENTS("events.csv", "1.5,out,Größe", """
            TIME,PORT,VALUE
            1.5,in,Größe
            2,in,"a, b"
            """),
    AGENTS("lab.agents", "1.5 Größe", """
            # Süd
            pump rate=1.5 name="Größe"
            tank joins=1
            """),
    RULES("fan.fcl", "Größe", """
            FUNCTION_BLOCK fan
            VAR_INPUT Größe : REAL; END_VAR
            VAR_OUTPUT speed : REAL; END_VAR
            FUZZIFY Größe TERM low := (0, 1) (10.5, 0); END_FUZZIFY
            DEFUZZIFY speed TERM slow := 1; METHOD : COGS; DEFAULT := 0; END_DEFUZZIFY
            RULEBLOCK main
              RULE 1 : IF Größe IS low THEN speed IS slow WITH 0.5;
            END_RULEBLOCK
            END_FUNCTION_BLOCK
            """),
    CITIES("two.tsp", "[[0, 5], [5, 0]]", """
            NAME: Süd
            DIMENSION: 2
            EDGE_WEIGHT_TYPE: EUC_2D
            NODE_COORD_SECTION
            1 0.5 0
            2 3.5 4
            EOF
            """),
    MS4("Lamp.dnl", "Grün", """
            to start hold in Grün for time 1.5!
            after Grün output Light!
            from Grün go to idle!
            passivate in idle!
            """);

    private static final String ECHO = """
            coupled M { input in: text; output out: text; connect in -> out }
            """;
    private static final String LABORATORY = """
            import espalier.agents.*
            coupled M(file: text) {
              for agent in readAgents(file, {"pump": ["rate", "name"], "tank": []}) {
                if agent.kind == "pump" { log realSetting(agent, "rate") + " " + textSetting(agent, "name", "-") }
              }
            }
            """;
    private static final String DISTANCES = "import espalier.tsplib.* coupled M(file: text) { log readTsplib(file) }";

    final String fileName;
    final String expected;
    final String text;

    UserFile(String fileName, String expected, String text) {
        this.fileName = fileName;
        this.expected = expected;
        this.text = text;
    }

    /** Saves the bytes in a new folder with a space in its name, and gives them to the command. */
    Cli read(Path parent, byte[] content, ModelCache cache) throws IOException {
        Path folder = Files.createTempDirectory(parent, "my files ");
        String file = Files.write(folder.resolve(fileName), content).toString();
        return switch (this) {
            case MODEL -> Cli.execute(cache, "", "run", file, "--model", "M");
            case EVENTS -> run(parent, cache, ECHO, "--input", file);
            case AGENTS -> run(parent, cache, LABORATORY, "--set", "file=" + file);
            case CITIES -> run(parent, cache, DISTANCES, "--set", "file=" + file);
            case RULES, MS4 -> imported(file, folder.resolve("out"));
        };
    }

    private static Cli run(Path folder, ModelCache cache, String model, String flag, String value) throws IOException {
        Path file = Files.writeString(folder.resolve("reader.devs"), model);
        return Cli.execute(cache, "", "run", file.toString(), "--model", "M", flag, value);
    }

    private static Cli imported(String file, Path out) throws IOException {
        Cli result = Cli.execute("import", file, "--out", out.toString());
        if (result.status() != 0) {
            return result;
        }
        try (Stream<Path> files = Files.walk(out)) {
            Path model = files.filter(each -> each.toString().endsWith(".devs"))
                    .findFirst()
                    .orElseThrow();
            return new Cli(0, Files.readString(model), "");
        }
    }
}
