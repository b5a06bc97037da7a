package org.espalier.lang.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.pruning.PruningEdits;
import org.espalier.lang.ide.pruning.Sheet;
import org.espalier.lang.ide.pruning.Sheets;
import org.espalier.lang.ide.text.Edit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tree of choices, and the edits that its clicks make. */
class PruningSheetTest {
    private static final String SITES = """
            ses Sites {
              entity Site(n: int in 1..3) { aspect parts { optional component net: Network  component node[i in 0..<n]: Node } }
              entity Network { specialization kind { Bus, Ring } }
              entity Node(fast: bool in {false, true})
              entity Bus
              entity Ring
              rule net.kind == Bus implies n < 3
            }
            """;

    /** Without a network, or with a ring, there are 2 + 4 + 8 designs; with a bus, 2 + 4. */
    @Test
    void countsTheDesignsOfEachOption() {
        Sheet sheet = sheets(SITES, "Sites").sheet();

        assertEquals(BigInteger.valueOf(34), sheet.designs());
        assertEquals(
                List.of(
                        "n = 1 OPEN 6",
                        "n = 2 OPEN 12",
                        "n = 3 OPEN 16",
                        "net = present OPEN 20",
                        "net = absent OPEN 14",
                        "net.kind = Bus OPEN 6",
                        "net.kind = Ring OPEN 14",
                        "node[0].fast = false OPEN 17",
                        "node[0].fast = true OPEN 17",
                        "node[1].fast = false OPEN 14",
                        "node[1].fast = true OPEN 14",
                        "node[2].fast = false OPEN 8",
                        "node[2].fast = true OPEN 8"),
                options(sheet.rows()));
    }

    @Test
    void saysWhatIsForcedAndWhatForbidsTheRest() {
        Sheet sheet = sheets(SITES + "pruning P of Sites { net.kind = Bus; n = 1 }", "P")
                .sheet();

        assertEquals(
                List.of(
                        "n = 1 CHOSEN 2",
                        "n = 2 OPEN 0",
                        "n = 3 FORBIDDEN 0 the rule 'net.kind == Bus implies n < 3' (line 7) and 'net.kind = Bus' (line 9)",
                        "net = present FORCED 2",
                        "net = absent FORBIDDEN 0 'net.kind = Bus' (line 9)",
                        "net.kind = Bus CHOSEN 2",
                        "net.kind = Ring OPEN 0",
                        "node[0].fast = false OPEN 1",
                        "node[0].fast = true OPEN 1"),
                options(sheet.rows()));
        assertEquals(Optional.of("1 choice is open"), sheet.hindrance());
    }

    @Test
    void showsTheWayOutOfAConflict() {
        Sheet sheet = sheets(SITES + "pruning P of Sites { net.kind = Bus; n = 3 }", "P")
                .sheet();

        assertTrue(sheet.hindrance().orElseThrow().startsWith("No design is left, because of the rule"));
        assertEquals(
                List.of("n = 1 OPEN 0", "n = 2 OPEN 0", "n = 3 CHOSEN 0"),
                options(sheet.rows()).subList(0, 3));
    }

    @Test
    void hasNoSheetForATextWithErrors() {
        for (String broken :
                List.of("pruning P of Sites { n = }", "pruning P of Sites { m = 1 }", "pruning P of Sites { n = 7 }")) {
            SourceText source = new SourceText("m.devs", SITES + broken);
            assertEquals(Optional.empty(), Sheets.of(ModelBase.of(List.of(source)), source, "P"), broken);
        }
    }

    @Test
    void startsAPruningAtTheFirstClick() {
        assertEquals(
                SITES + "\npruning SitesDesign2 of Sites {\n  n = 2\n}\natomic SitesDesign {}",
                edited(SITES + "atomic SitesDesign {}", "Sites", edits -> edits.choose("n", "2")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            choose | n            | 2    | {}                                          | { n = 2 }
            choose | n            | 2    | { net = absent }                            | { net = absent; n = 2 }
            choose | n            | 2    | {¶  net = absent // cheap¶}                 | {¶  net = absent // cheap¶  n = 2¶}
            choose | n            | 2    | { /* a */ n in 1..2 /* b */; net = absent } | { /* a */ n = 2 /* b */; net = absent }
            choose | node[0].fast | true | { node[*].fast = false }                    | { node[*].fast = false; node[0].fast = true }
            all    | node[1].fast | true | {¶  node[0].fast = false¶  n = 3¶  node[2].fast = false;¶} | {¶  node[*].fast = true¶  n = 3¶}
            reopen | n            |      | { n = 2; net = absent }                     | { net = absent }
            reopen | n            |      | {¶  net = absent¶  n = 2¶}                  | {¶  net = absent¶}
            reopen | n            |      | {¶  n = 2 // two¶}                          | {¶  // two¶}
            reopen | n            |      | { n = 2 /* two */; net = absent }           | { /* two */ net = absent }
            reopen | node[1].fast |      | { node[*].fast = true }                     | { }
            """)
    void changesOnlyTheDecision(String gesture, String path, String value, String before, String after) {
        String head = (SITES + "pruning P of Sites ").replace("\n", "\r\n");

        String result = edited(head + before.replace("¶", "\r\n"), "P", edits -> switch (gesture) {
            case "choose" -> edits.choose(path, value);
            case "all" -> edits.chooseForAllCopies(path, value);
            default -> edits.reopen(path);
        });

        assertEquals(head + after.replace("¶", "\r\n"), result);
    }

    private static String edited(String text, String family, Function<PruningEdits, PruningEdits.Change> gesture) {
        return Edit.apply(
                gesture.apply(sheets(text, family).edits(new SourceText("m.devs", text)))
                        .edits(),
                text);
    }

    private static Sheets sheets(String text, String family) {
        SourceText source = new SourceText("m.devs", text);
        return Sheets.of(ModelBase.of(List.of(source)), source, family).orElseThrow();
    }

    private static List<String> options(List<? extends Sheet.Row> rows) {
        return rows.stream()
                .flatMap(row -> row instanceof Sheet.Option option
                        ? Stream.of((option.key() + " " + option.state() + " " + option.designs() + " "
                                        + option.reason()
                                                .map(Sheet.Reason::full)
                                                .orElse(""))
                                .strip())
                        : options(row.children()).stream())
                .toList();
    }
}
