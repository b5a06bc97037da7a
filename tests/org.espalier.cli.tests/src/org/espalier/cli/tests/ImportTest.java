package org.espalier.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code espalier import}, with FCL. */
class ImportTest {
    private static final String FAN = """
            (* A fan, in the standard's upper case. *)
            FUNCTION_BLOCK fan
            VAR_INPUT heat : REAL; END_VAR
            VAR_OUTPUT speed : REAL; END_VAR
            FUZZIFY heat
              TERM low := (0, 1) (10, 0);
              TERM true := (0, 0) (10, 1);
            END_FUZZIFY
            DEFUZZIFY speed
              TERM slow := 1; TERM quick := 5;
              METHOD : COGS; DEFAULT := NC;
            END_DEFUZZIFY
            RULEBLOCK main
              AND : PROD; ACCU : MAX;
              RULE 1 : IF HEAT IS Low THEN (speed IS slow) WITH 0.5;
              RULE 2 : IF NOT (heat IS low) AND (heat IS true OR heat IS NOT true) THEN speed IS quick;
            END_RULEBLOCK
            END_FUNCTION_BLOCK
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"tipper, tipper.txt, service food", "SimpleDimmer, SimpleDimmer.fld, Ambient"})
    void reproducesTheReferenceTableInBothForms(String name, String table, String inputs) throws IOException {
        assertEquals(
                0,
                convert(name + ".fcl", Cli.shared("formats/fcl/" + name + ".fcl"))
                        .status());
        List<String[]> rows = Cli.shared("formats/fcl/" + table)
                .lines()
                .filter(line -> line.matches("\\d.*"))
                .map(line -> line.split("\\s+"))
                .toList();
        String[] ports = inputs.split(" ");
        Project project = new Project(folder);
        project.write(
                "in.csv",
                IntStream.range(0, rows.size())
                        .boxed()
                        .flatMap(row -> IntStream.range(0, ports.length)
                                .mapToObj(i -> row + "," + ports[i] + "," + rows.get(row)[i] + "\n"))
                        .collect(Collectors.joining("", "time,port,value\n", "")));

        List<String> coupled = project.lines("run --model " + name + " --input @in.csv");
        assertEquals(coupled, project.lines("run --model " + name + " --input @in.csv --set fast=true"));
        assertEquals(rows.size() + 1, coupled.size());
        for (int row = 0; row < rows.size(); row++) {
            double expected = Double.parseDouble(rows.get(row)[ports.length].replace("nan", "NaN"));
            assertEquals(expected, Double.parseDouble(coupled.get(row + 1).split(",")[2]), 0.01, "row " + row);
        }
    }

    @Test
    void readsTheStandardsDialectInAnyEncoding() throws IOException {
        Path file = Files.writeString(folder.resolve("Fan.FCL"), FAN.replace("\n", "\r\n"), StandardCharsets.UTF_16);
        assertEquals(
                0,
                Cli.execute("import", file.toString(), "--out", folder.toString())
                        .status());
        Project project = new Project(folder);
        project.write("in.csv", "time,port,value\n0,heat,5\n");

        // The degrees are 0.5 * 0.5 and, since PROD brings the algebraic sum with it, 0.5 * 0.75.
        assertEquals(
                List.of("time,port,value", "0,speed," + (0.25 + 5 * 0.375) / 0.625),
                project.lines("run --model fan --input @in.csv"));
        assertEquals(0, project.execute("format --check").status());
    }

    @Test
    void readsFuzzylitesDialect() throws IOException {
        assertEquals(0, convert("two-way.fcl", """
                FUNCTION_BLOCK
                VAR_INPUT
                  x: REAL;
                END_VAR
                VAR_OUTPUT
                  y: REAL;
                  z: REAL;
                END_VAR
                FUZZIFY x
                  RANGE := (-inf .. inf);
                  TERM down := Ramp 1.000 -1.000;
                  TERM up := Ramp -1.000 1e0;
                  TERM box := Rectangle 0 2;
                  TERM bell := Bell 1 2 3;
                  TERM other := GBELL 2 3 1;
                  TERM step := SIGM 4 0.5;
                END_FUZZIFY
                DEFUZZIFY y
                  RANGE := (0..1);
                  TERM a := Gaussian 0.5 0.1;
                  METHOD : MM;
                  ACCU : BSUM;
                  DEFAULT := nan;
                END_DEFUZZIFY
                DEFUZZIFY z
                  TERM a := 1;
                  DEFAULT := 0 | NC;
                END_DEFUZZIFY
                RULEBLOCK
                  ACT : PROD;
                  RULE 1 : if x is down then y is a and z is a
                  RULE 2 : if x is up then y is a and y is a with 0.25
                END_RULEBLOCK
                END_FUNCTION_BLOCK
                """).status());
        assertEquals("""
                import espalier.fuzzy.NAN

                fuzzy two_way(fast: bool = false) {
                  atomic when fast
                  use product for activation
                  use boundedSum for accumulation

                  input x {
                    down: LeftShoulder(-1, 1)
                    up: RightShoulder(-1, 1)
                    box: Trapezoid(0, 0, 2, 2)
                    bell: Bell(1, 2, 3)
                    other: Bell(1, 2, 3)
                    step: Sigmoid(0.5, 4)
                  }
                  output y from 0 to 1 by meanOfMaxima default NAN {
                    a: Gaussian(0.5, 0.1)
                  }
                  output z default none {
                    a: Singleton(1)
                  }

                  if x is down then y is a, z is a
                  if x is up then y is a with 0.25
                  if x is up then y is a with 0.25
                }
                """, Files.readString(folder.resolve("two-way.devs")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            IS Low             | IS lwo           | 15:3: error: 'heat' has no term 'lwo'; did you mean 'low'?
            IS Low             | IS very low      | 15:23: error: the hedge 'very' is not supported
            WITH 0.5           | WITH 5           | 15:3: error: a weight must be from 0 to 1
            NOT true)          | NOT true         | 16:3: error: expected
            := 1;              | := TRIAN 3 2 1;  | 10:8: error: the corners of 'slow' must go from left to right
            := 1;              | := TRIAN 1 2;    | 10:16: error: TRIAN takes 3 numbers, not 2
            := 1;              | := COSINE 1 2;   | 10:16: error: the shape 'COSINE' is not supported
            := 1;              | := 1,5;          | 10:17: error: expected TERM, RANGE
            (0, 1) (10, 0)     | (10, 0) (0, 1)   | 6:23: error: points must go from left to right
            COGS               | BEST             | 11:12: error: expected one of COA, COG
            ACCU : MAX;        | AND : MIN;       | 14:15: error: this AND differs from an earlier one
            FUZZIFY heat       | FUZZIFY speed    | 5:9: error: 'speed' is not declared in VAR_INPUT
            case. *)           | case.            | 1:1: error: this comment is not closed
            END_FUNCTION_BLOCK | ``               | 19:1: error: expected VAR_INPUT
            """)
    void blamesTheLineAndWritesNothing(String sound, String broken, String message) throws IOException {
        convert("fan.fcl", FAN.replace(sound, broken)).assertFails(1, "fan.fcl:" + message);
        assertTrue(Files.notExists(folder.resolve("fan.devs")));
    }

    @Test
    void overwritesOnlyWhenAsked() throws IOException {
        Path own = Files.writeString(folder.resolve("fan.devs"), "// mine");
        convert("fan.fcl", FAN).assertFails(2, "fan.devs exists, so nothing is written");
        assertEquals("// mine", Files.readString(own));

        assertEquals(
                new Cli(0, own + "\n", ""),
                Cli.execute("import", folder.resolve("fan.fcl").toString(), "--out", folder.toString(), "--force"));
        assertTrue(Files.readString(own).startsWith("fuzzy fan("));
        convert("fan.txt", FAN).assertFails(2, "its name must end in .dnl, .ses, .pes, .fcl or .xmi");
    }

    private Cli convert(String name, String text) throws IOException {
        return Cli.execute(
                "import", Files.writeString(folder.resolve(name), text).toString(), "--out", folder.toString());
    }
}
