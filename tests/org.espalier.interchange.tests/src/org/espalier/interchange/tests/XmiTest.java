package org.espalier.interchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.impl.DynamicEObjectImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code espalier export --xmi}, and the import of what it writes. */
class XmiTest {
    private static final String TYPES = """
            // Shared types, größer 😀 <&>.
            package plant.types

            /** What is made. */
            record Part(id: int) // only a number

            enum Mode { slow, fast }

            const SPARE = 1_000
            """;
    private static final String PRESS = """
            package plant
            import plant.types.Part

            atomic Press(pace: real = 2) {
              state made = 0 // so far
              output out: Part

              /* Kept as it is. */
              phase busy after (pace) + 1 * /* why not */ 3 {
                output { send out(Part(made)) }
                internal { made += 1; log made }
              }

              // Goes with its variable.
              state unused = 5 // this too
              // The last word.
            }
            """;

    /** What the examples lack. */
    private static final String RARITIES = """
            const A = (1 + 2) * -(3 - (4 - 5)) + (if true then 1 else 2) + (0..<3).size()
            const B = (true implies false) implies not (true and (false or true))
            const C: Map<text, real> = {"a\\n\\"": 0.0, "b": 1e-30}
            union U<T: Ordered> { One(x: T?), Nil }
            function f(n: int): int {
              var i = n
              while true { if i > 3 { break } else if i < 0 { continue }; i += 1 }
              match i { case -1, 2 => return 0; else => return [1].fold(0, (a, b) => a + b) }
            }
            atomic Q { optional input in; confluent external first; start {} }
            atomic R { output out; confluent {} }
            coupled D { component q: Q; component r: R; on r.out { disconnect r.out -> q.in; remove q } }
            """;

    @TempDir
    Path folder;

    /** Leaves out the list of the files that were written. */
    private static Outcome execute(String... arguments) {
        Outcome outcome = Outcome.ofEspalier(arguments);
        return new Outcome(outcome.status(), "", outcome.err());
    }

    private Path export(Path models) {
        Path out = folder.resolve("xmi of " + models.getFileName());
        assertEquals(new Outcome(0, "", ""), execute("export", models.toString(), "--xmi", "--out", out.toString()));
        return out.resolve("models.xmi");
    }

    private Path plant() throws IOException {
        Path models =
                Files.createDirectories(folder.resolve("plant/shared types")).getParent();
        Files.writeString(models.resolve("shared types/types.devs"), TYPES.replace("\n", "\r\n"));
        Files.writeString(models.resolve("press.devs"), PRESS);
        return export(models);
    }

    private Outcome tryImport(Path xmi) {
        return execute("import", xmi.toString(), "--out", folder.resolve("back").toString(), "--force");
    }

    private Map<String, String> imported(Path xmi) throws IOException {
        assertEquals(new Outcome(0, "", ""), tryImport(xmi));
        return textsIn(folder.resolve("back"));
    }

    private void assertRefused(Path xmi, String message) {
        Outcome outcome = tryImport(xmi);
        assertEquals(1, outcome.status(), outcome.err());
        assertTrue(outcome.err().startsWith(xmi + ":") && outcome.err().contains(message), outcome.err());
        assertTrue(Files.notExists(folder.resolve("back")));
    }

    private static Map<String, String> textsIn(Path models) throws IOException {
        Map<String, String> texts = new TreeMap<>();
        try (Stream<Path> files = Files.walk(models)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".devs")).toList()) {
                texts.put(models.relativize(file).toString().replace('\\', '/'), Files.readString(file));
            }
        }
        return texts;
    }

    private static List<String> comments(Map<String, String> texts) {
        return texts.values().stream()
                .flatMap(text ->
                        Pattern.compile("//.*|/\\*(?s:.*?)\\*/").matcher(text).results())
                .map(comment -> comment.group().replaceAll("\\s+", " "))
                .toList();
    }

    private static List<String> shapeOf(OtherTool tool) {
        return tool.all().stream()
                .map(each -> each.eClass().getName()
                        + each.eClass().getEAllAttributes().stream()
                                .filter(attribute -> !attribute.getName().equals("text"))
                                .map(attribute -> OtherTool.text(each, attribute.getName()))
                                .toList())
                .toList();
    }

    @Test
    void everyExampleComesBackAsItWasOrAsItWasChanged() throws IOException {
        Path all = folder.resolve("all");
        Map<String, String> texts = textsIn(Path.of(System.getProperty("espalier.root"), "examples"));
        texts.put("rarities.devs", RARITIES);
        for (Map.Entry<String, String> file : texts.entrySet()) {
            Files.createDirectories(all.resolve(file.getKey()).getParent());
            Files.writeString(all.resolve(file.getKey()), file.getValue());
        }
        Path xmi = export(all);
        assertEquals(texts, imported(xmi));

        OtherTool tool = new OtherTool(xmi);
        assertTrue(tool.all().stream().allMatch(DynamicEObjectImpl.class::isInstance));
        tool.all("StateVariable", "LocalVariable", "BoundVariable", "Phase", "Component").stream()
                .filter(each -> !OtherTool.text(each, "name").equals("_"))
                .forEach(each -> OtherTool.set(each, "name", OtherTool.text(each, "name") + "_2"));
        tool.save();
        assertEquals(comments(texts), comments(imported(xmi)));

        tool.all("File").forEach(file -> OtherTool.set(file, "text", ""));
        tool.save();
        assertEquals(
                List.of(),
                comments(imported(xmi)).stream()
                        .filter(comment -> comment.startsWith("// "))
                        .toList());
        assertEquals(shapeOf(tool), shapeOf(new OtherTool(export(folder.resolve("back")))));
    }

    @Test
    void keepsFoldersLineEndsAndAnyScript() throws IOException {
        assertEquals(
                Map.of("press.devs", PRESS, "shared types/types.devs", TYPES.replace("\n", "\r\n")), imported(plant()));
    }

    @Test
    void takesOverAnotherToolsChanges() throws IOException {
        Path xmi = plant();
        OtherTool tool = new OtherTool(xmi);
        OtherTool.set(tool.named("Part"), "name", "Piece");
        OtherTool.duplicate(tool.named("fast"), "frantic");
        EcoreUtil.delete(tool.named("unused"));
        OtherTool.set(OtherTool.child(tool.named("made"), "value"), "value", "-7");
        EObject sum = OtherTool.child(tool.named("busy"), "delay");
        OtherTool.set(sum, "operator", "*");
        OtherTool.set(OtherTool.child(sum, "right"), "operator", "+");
        OtherTool.set(OtherTool.duplicate(tool.named("out"), "in"), "direction", "input");
        tool.save();

        Map<String, String> back = imported(xmi);
        assertEquals(
                TYPES.replace("Part", "Piece")
                        .replace("fast }", "fast, frantic }")
                        .replace("\n", "\r\n"),
                back.get("shared types/types.devs"));
        assertEquals("""
                package plant
                import plant.types.Piece

                atomic Press(pace: real = 2) {
                  state made = -7 // so far
                  output out: Piece
                  input in: Piece

                  /* Kept as it is. */
                  phase busy after (pace) * (1 + /* why not */ 3) {
                    output { send out(Piece(made)) }
                    internal { made += 1; log made }
                  }
                  // The last word.
                }
                """, back.get("press.devs"));
    }

    @Test
    void refusesWhatNoTextCanSay() throws IOException {
        Path xmi = plant();
        OtherTool tool = new OtherTool(xmi);
        OtherTool.set(tool.named("SPARE"), "name", "A = 1 const B");
        tool.save();
        assertRefused(xmi, "cannot be written in shared types/types.devs so that it means the same");
        OtherTool.set(tool.named("A = 1 const B"), "name", "while");
        tool.save();
        assertRefused(xmi, "shared types/types.devs would have an error in 'const while");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            formatVersion="1"   | formatVersion="2"    | :2:1: error: this file is from a newer Espalier: its format has version 2
            formatVersion="1"   | ``                   | the Archive needs a formatVersion
            espalier:devs:1     | espalier:devs:2      | from a newer Espalier: it uses the metamodel urn:espalier:devs:2
            path="press.devs"   | path="../press.devs" | stays inside the folder, not '../press.devs'
            path="press.devs"   | path="press.sh"      | a path of its own that ends in .devs
            name="busy"         | colour="red"         | Feature 'colour' not found
            port="out.0"        | port="gone"          | Unresolved reference 'gone'
            port="out.0"        | port="busy.0"        | 'port' cannot have this value
            </archive:Archive>  | ``                   | this is not well-formed XML
            """)
    void refusesDamageAndNewerVersions(String sound, String broken, String message) throws IOException {
        Path xmi = plant();
        assertRefused(Files.writeString(xmi, Files.readString(xmi).replace(sound, broken)), message);
    }

    /** Each outside file is one that would make the import succeed if it were read. */
    @Test
    void readsNothingOutsideTheFile() throws IOException {
        Path xmi = plant();
        String sound = Files.readString(xmi);
        Path twin = Files.writeString(folder.resolve("twin.xmi"), sound);
        Path nothing = Files.writeString(folder.resolve("nothing.xml"), "<!-- -->");
        for (String type :
                List.of("SYSTEM '" + nothing.toUri() + "'", "[<!ENTITY % e SYSTEM '" + nothing.toUri() + "'> %e;]")) {
            assertRefused(
                    Files.writeString(xmi, sound.replaceFirst("\n", "<!DOCTYPE a " + type + ">\n")),
                    "a DOCTYPE is not allowed");
        }
        assertRefused(
                Files.writeString(
                        xmi, sound.replace("port=\"out.0\"", "port=\"devs:Port " + twin.toUri() + "#out.0\"")),
                "outside the file");
        String ecore = xmi.resolveSibling("devs.ecore").toUri().toString();
        assertRefused(
                Files.writeString(xmi, sound.replace("urn:espalier:devs:1", ecore)), "this is no model of Espalier");
    }

    @Test
    void refusesDeepNestingBothWays() throws IOException {
        Path xmi = plant();
        String nest = "<operand xsi:type=\"expressions:UnaryExpression\">".repeat(20_000) + "</operand>".repeat(20_000);
        String deep =
                "<declarations xsi:type=\"expressions:Constant\" name=\"X\"><value xsi:type=\"expressions:UnaryExpression\">"
                        + nest + "</value></declarations>";
        assertRefused(
                Files.writeString(xmi, Files.readString(xmi).replaceFirst("</content>", deep + "$0")),
                "may nest at most 300 deep");

        Path sum = Files.writeString(folder.resolve("sum.devs"), "const X = 1" + " + 1".repeat(300));
        assertEquals(
                new Outcome(1, "", sum + ":1: error: in XMI, elements may nest at most 300 deep\n"),
                execute(
                        "export",
                        sum.toString(),
                        "--xmi",
                        "--out",
                        folder.resolve("no").toString()));
    }

    @Test
    void survivesMutations() throws IOException {
        Path xmi = plant();
        String sound = Files.readString(xmi);
        int own = sound.indexOf("<builtIns");
        List<String> words = List.of(sound.substring(0, own).split("(?= [\\w:]+=\")|(?=/?>)|(?=\n)"));
        Random random = new Random(12);
        for (int round = Integer.getInteger("espalier.mutations", 50); round > 0; round--) {
            List<String> mutant = new ArrayList<>(words);
            int at = random.nextInt(words.size());
            mutant.set(
                    at,
                    switch (random.nextInt(4)) {
                        case 0 -> "";
                        case 1 -> words.get(random.nextInt(words.size()));
                        case 2 ->
                            words.get(at)
                                    .replaceFirst(
                                            "\".*\"",
                                            "\""
                                                    + List.of("", "-1", "//@files.9", "#", "made.0", "true")
                                                            .get(random.nextInt(6))
                                                    + "\"");
                        default -> words.get(at).replaceFirst("^\n *<.*/$", "");
                    });
            Outcome outcome = tryImport(Files.writeString(xmi, String.join("", mutant) + sound.substring(own)));
            assertTrue(
                    outcome.status() == 0
                            || outcome.status() == 1 && outcome.err().startsWith(xmi + ":"),
                    words.get(at) + " to " + mutant.get(at) + ": " + outcome);
        }
    }
}
