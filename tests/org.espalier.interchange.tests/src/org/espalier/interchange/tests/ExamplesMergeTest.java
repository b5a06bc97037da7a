package org.espalier.interchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.espalier.interchange.diff.ModelDiff;
import org.espalier.interchange.merge.Merged;
import org.espalier.lang.lexing.Token;
import org.espalier.lang.lexing.Tokens;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Real models, in which the two sides put comments between any tokens, and change any numbers. */
class ExamplesMergeTest {
    private static final int TRIALS = Integer.getInteger("espalier.trials", 1000) / 100;

    private int lastMark = 7_000_000;

    static Stream<Path> examples() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("espalier.root"), "examples"))) {
            return files.filter(file -> file.toString().endsWith(".devs")).sorted().toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyEditArrivesAtItsPlace(Path example) throws IOException {
        String base = Files.readString(example);
        List<Token> tokens = Tokens.of(base);
        for (int seed = 0; seed < TRIALS; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            Map<Token, String> ours = edits(base, tokens, random);
            Map<Token, String> theirs = edits(base, tokens, random);
            theirs.keySet().removeAll(ours.keySet());
            Merging merging = new Merging(base, apply(base, tokens, ours), apply(base, tokens, theirs));
            Merged merged = merging.result();
            String trial = example.getFileName() + ", seed " + seed + "\n" + merged.text();
            Stream.concat(ours.values().stream(), theirs.values().stream())
                    .forEach(edit -> assertTrue(merged.text().contains(edit.strip()), edit + " lost in " + trial));
            if (merged.conflictLines().isEmpty()) {
                ours.putAll(theirs);
                assertEquals(withoutLayout(apply(base, tokens, ours)), withoutLayout(merged.text()), trial);
            }
            assertNotEquals(List.of(), ModelDiff.between(base, merging.ours()).orElseThrow(), trial);
        }
    }

    private Map<Token, String> edits(String base, List<Token> tokens, Random random) {
        List<Token> places = tokens.stream()
                .filter(token -> token.kind() == Token.Kind.NUMBER || token.kind() == Token.Kind.SPACE)
                .toList();
        Map<Token, String> edits = new HashMap<>();
        for (int count = 0; count < 6; count++) {
            Token place = places.get(random.nextInt(places.size()));
            String mark = String.valueOf(++lastMark);
            String space = base.substring(place.offset(), place.end());
            List<String> comments =
                    List.of(space + "/* " + mark + " */ ", space + "// " + mark + "\n\n", space + "// " + mark + "\n");
            edits.put(place, place.kind() == Token.Kind.NUMBER ? mark : comments.get(random.nextInt(comments.size())));
        }
        return edits;
    }

    private static String apply(String base, List<Token> tokens, Map<Token, String> edits) {
        return tokens.stream()
                .map(token -> edits.getOrDefault(token, base.substring(token.offset(), token.end())))
                .collect(Collectors.joining());
    }

    private static String withoutLayout(String text) {
        return text.replaceAll("\\s+", " ");
    }
}
