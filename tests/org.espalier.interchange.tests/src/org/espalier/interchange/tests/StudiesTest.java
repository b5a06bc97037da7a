package org.espalier.interchange.tests;

import org.junit.jupiter.api.Test;

/** The diff and the merge of entity structures, prunings, experiments and model tests. */
class StudiesTest {
    private static final String SITES = """
            ses Sites {
              entity Site(n: int in {1, 2}) {
                aspect parts {
                  component net: Network
                  component cache: Cache(size = 1)
                }
              }
              entity Network { specialization kind { Bus, Ring } }
              entity Bus { set rate = 1 }
              entity Ring
              rule n < 3
            }

            pruning Small of Sites { n = 2 }

            experiment Sweep of Small {
              vary load in 1..3
              until 100
              measure stay: mean on done
              minimize stay
            }

            test Works of Small {
              at 1 send in(1)
              at 2 {
                expect out(1)
              }
            }
            """;

    private final Merging sites = Merging.of(SITES);

    @Test
    void changesAreNamedInTheirOwnWords() {
        String later = Texts.edit(
                SITES,
                "{1, 2})",
                "{1, 2, 4})",
                "component cache",
                "optional component cache",
                "Bus, Ring",
                "Bus, Ring, Star",
                "rate = 1",
                "rate = 2",
                "entity Ring",
                "entity Ring = Delay(3)\n  entity Star",
                "n < 3",
                "n < 5",
                "n = 2 }",
                "n = 4; net.kind = Bus }",
                "1..3",
                "1..9",
                "until 100",
                "seed 7",
                "mean on",
                "max on",
                "minimize",
                "maximize",
                "Works of Small",
                "Works of Small against Plain",
                "expect out(1)",
                "expect out(2)");
        DiffTest.assertDiff(SITES, later, """
                  entity structure Sites
                    entity Site
                      variable n
                      + entry added: 4
                      aspect parts
                      ~ optional component changed: cache, now with 'optional'
                    entity Network
                      specialization kind
                      + variant added: Star
                    entity Bus
                    ~ setting changed: from set rate = 1 to set rate = 2
                  ~ entity changed: Ring, now with binding Delay(3)
                  + entity added: Star
                  ~ rule changed: from n < 3 to n < 5
                  pruning Small
                  ~ decision changed: from n = 2 to n = 4
                  + decision added: net.kind = Bus
                  experiment Sweep
                  ~ factor changed: from load in 1..3 to load in 1..9
                  - setting removed: until 100
                  + setting added: seed 7
                  ~ measure changed: stay, observation from mean on done to max on done
                  ~ objective changed: from minimize stay to maximize stay
                ~ test changed: Works, now with reference Plain
                    statement at 2
                    ~ statement changed: from expect out(1) to expect out(2)
                """);
    }

    @Test
    void aRenamedEntityAndANewRoot() {
        DiffTest.assertDiff(
                SITES,
                Texts.edit(SITES.replace("Network", "Net"), "  entity Site", "  entity World\n  entity Site"),
                """
                ~ entity structure changed: Sites, root from Site to World
                  + entity added: World
                  ~ entity renamed: Network to Net
                """);
    }

    @Test
    void differentAdditionsMerge() {
        assertBothAdded("Bus, Ring", ", Star", ", Mesh");
        assertBothAdded("{1, 2", ", 4", ", 8");
        assertBothAdded("  entity Ring\n", "  entity Star\n", "  entity Mesh\n");
        assertBothAdded("net: Network\n", "      component a: Node\n", "      component b: Node\n");
        assertBothAdded("n < 3\n", "  rule n > 0, \"some\"\n", "  rule net.kind == Bus\n");
        assertBothAdded("n = 2", "; net.kind = Bus", "; cache = absent");
        assertBothAdded("until 100\n", "  seed 3\n", "  warmup 10\n");
        assertBothAdded("on done\n", "  measure a = 1\n", "  measure b = 2\n");
        assertBothAdded("1..3\n", "  vary a in 1..2\n", "  set b = 2\n");
    }

    @Test
    void aComponentBecomesOptionalWhileItIsEdited() {
        sites.ours("component cache", "optional component cache")
                .theirs("size = 1", "size = 2")
                .gives("component cache", "optional component cache", "size = 1", "size = 2");
    }

    @Test
    void oneThingDecidedInTwoWaysConflictsWhereverItStands() {
        sites.ours("{ n = 2", "{ net.kind = Bus; n = 2")
                .theirs("n = 2 }", "n = 2; net.kind = Ring }")
                .conflicts();
        assertRivalClauses("seed 1", "seed 2");
        assertRivalClauses("vary gap in 1..2", "vary gap from 1 to 3");
        assertRivalClauses("set gap = 1", "set gap = 2");
        assertRivalClauses("sample 10", "search budget 10");
    }

    @Test
    void twoRootsConflict() {
        sites.ours("  entity Site", "  entity A\n  entity Site")
                .theirs("  entity Site", "  entity B\n  entity Site")
                .conflicts();
    }

    @Test
    void aScriptHasAnOrder() {
        sites.ours("  at 2", "  at 1 send in(2)\n  at 2")
                .theirs("  at 2", "  at 1 send in(3)\n  at 2")
                .conflicts();
    }

    private void assertBothAdded(String place, String ours, String theirs) {
        sites.ours(place, place + ours).theirs(place, place + theirs).gives(place, place + ours + theirs);
    }

    private void assertRivalClauses(String first, String last) {
        sites.ours("  vary", "  " + first + "\n  vary")
                .theirs("  minimize", "  " + last + "\n  minimize")
                .conflicts();
    }
}
