package org.espalier.lang.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.formatting.DevsFormatting;
import org.espalier.lang.ide.completion.Completion;
import org.espalier.lang.ide.completion.Proposal;
import org.espalier.lang.ide.completion.Template;
import org.espalier.lang.ide.names.Kind;
import org.espalier.lang.ide.names.Mention;
import org.espalier.lang.ide.text.Edit;
import org.espalier.lang.ide.text.Lines;
import org.espalier.lang.ide.text.Range;
import org.junit.jupiter.api.Test;

class CompletionTest {
    private static final String SERVER = """
            package parts
            record Job(id: int, size: real = 1)
            enum Priority { low, high }
            /** Serves one job at a time. */
            atomic Server(speed: real, slots: int = 1) {
              input in: Job
              input stop
              output out: Job
            }
            """;

    @Test
    void portsHaveTheDirectionThatTheirPlaceNeeds() {
        assertEquals(List.of("done"), names(inAtomic("phase a { output { send | } }")));
        assertEquals(List.of("job"), names(inAtomic("on |")));
        assertEquals(List.of("out"), names(inCoupled("connect server.|")));
        assertEquals(List.of("in", "stop"), names(inCoupled("connect arrive -> server.|")));
        assertEquals(Set.of("arrive", "server"), Set.copyOf(names(inCoupled("connect |"))));
    }

    @Test
    void membersDeclaredAfterTheCaretAreKnown() {
        assertEquals(List.of("a", "last"), names(inAtomic("phase a {\n    internal { goto |\n  }")));
    }

    @Test
    void membersFollowTheTypeOfTheReceiver() {
        assertEquals(List.of("id", "size"), names(inAtomic("on job(j) { log queue.first().| }")));
        assertEquals(List.of("id", "size"), names(inAtomic("on job(j) { let n = queue.map(x => x.|")));
        assertEquals(List.of("removeFirst"), names(inAtomic("on job(j) { queue.removeF| }")));
        assertEquals(List.of("low", "high"), names(inAtomic("state p = Priority.|")));
    }

    @Test
    void mistakesElsewhereDoNotGetInTheWay() {
        assertEquals(
                List.of("id", "size"),
                names(inAtomic(
                        "state x = = 3\n  on job(j) {\n    log 1 +\n    if (( {\n    }\n    log j.|\n  }\n  phase ?")));
        assertEquals(
                List.of("id", "size"),
                names("package parts\nconst A = (\natomic M {\n  input job: Job\n  on job(j) { log j.|"));
    }

    @Test
    void statementBeginsWithWhatCanChange() {
        assertEquals(List.of("n", "queue"), names(inAtomic("on job(j) {\n let fixed = 1\n var n = 2\n |\n }")));
    }

    @Test
    void nearestNamesComeFirst() {
        assertEquals(
                List.of("local", "j", "queue"),
                names(inAtomic("on job(j) { let local = 1; log | }")).subList(0, 3));
    }

    @Test
    void pathsAndLabelsOfAStructureAreProposed() {
        String structure = """
                ses S {
                  entity Site { aspect parts { component net: Net component node: Node } }
                  entity Net { specialization kind { Bus, Ring } }
                  entity Node { specialization speed { Slow } }
                  entity Bus entity Ring entity Slow
                }
                """;
        assertEquals(List.of("kind"), names(structure + "pruning P of S { net.| }"));
        assertEquals(List.of("Bus", "Ring"), names(structure + "pruning P of S { net.kind = | }"));
        assertEquals(List.of("S", "P"), names(structure + "pruning P of |"));
    }

    @Test
    void keywordsFollowTheGrammar() {
        assertEquals(List.of("after"), labels(inAtomic("phase busy a|"), Kind.KEYWORD));
        assertEquals(List.of("external", "internal"), labels(inAtomic("confluent |"), Kind.KEYWORD));
        assertEquals(List.of(), labels(inAtomic("state |"), Kind.KEYWORD));
        assertEquals(List.of("package"), labels("pa|", Kind.KEYWORD));
    }

    @Test
    void nothingIsProposedInCommentsTextsAndNumbers() {
        for (String member : List.of("// a|", "/* a| */", "state s = \"a|\"", "state s = 1|")) {
            assertEquals(List.of(), completion(inAtomic(member)).proposals(), member);
        }
    }

    @Test
    void callHasAFieldForEachArgumentThatItNeeds() {
        Proposal server =
                completion(inCoupled("component other: Ser|")).proposals().get(0);
        assertEquals("Server(speed)", server.snippet().text());
        assertEquals(List.of(new Range(7, 12)), server.snippet().fields());
        assertEquals(
                "Serves one job at a time.", server.description().orElseThrow().documentation());
        assertEquals(
                "Server",
                completion(inCoupled("component other: Ser|(2)"))
                        .proposals()
                        .get(0)
                        .snippet()
                        .text());
        assertEquals(
                "slots = ",
                completion(inCoupled("component other: Server(1, slo|)"))
                        .proposals()
                        .get(0)
                        .snippet()
                        .text());
    }

    @Test
    void declarationFromElsewhereBringsItsImport() {
        assertEquals(
                "package a\r\n\r\nimport parts.Job\r\n\r\nconst J: Job", applyFirst("package a\r\n\r\nconst J: Jo|"));
        assertEquals(
                "import espalier.basic.Delay\n\ncoupled C { component d: Delay(duration) }",
                applyFirst("coupled C { component d: Dela| }"));
    }

    @Test
    void qualifiedNameIsCompletedPartByPart() {
        assertTrue(names("import |").containsAll(List.of("espalier.basic", "parts")));
        assertEquals(List.of("Job", "Priority", "Server"), names("import parts.|"));
        assertEquals(List.of("Server"), names("coupled C { component s: parts.| }"));
    }

    @Test
    void templateFitsItsPlaceAndIndentation() {
        assertEquals(
                "atomic A {\n  phase name after 1 {\n    output {  }\n    internal { }\n  }\n}",
                applyFirst("atomic A {\n  pha|\n}"));
        assertEquals(List.of(), labels("atomic A {\n  compo|\n}", Kind.TEMPLATE));
    }

    @Test
    void everyTemplateParsesSomewhere() {
        List<String> surroundings = List.of(
                "%s",
                "atomic A { %s }",
                "coupled C { %s }",
                "const C = %s",
                "function f() { %s }",
                "ses S { %s }",
                "fuzzy F { %s }",
                "ses S { entity E { %s } }",
                "experiment E of M { %s }",
                "test T of M { %s }");
        for (Template template : Template.ALL) {
            String text = template.snippet("\n").text();
            assertTrue(
                    surroundings.stream()
                            .anyMatch(around -> DevsFormatting.format(around.formatted(text))
                                    .isPresent()),
                    text);
        }
    }

    /** As when a name is typed into a finished text. */
    @Test
    void referencesOfTheSamplesAreProposedInTheirPlace() throws IOException {
        Random random = new Random(5);
        for (SourceText sample : Editing.samples()) {
            ModelBase base = ModelBase.of(List.of(sample));
            List<Range> references = new ArrayList<>(Mention.in(base, sample).stream()
                    .filter(mention -> !mention.isDeclaration()
                            && !mention.isQualifier()
                            && mention.element().isPresent())
                    .map(Mention::range)
                    .toList());
            Collections.shuffle(references, random);
            for (Range name : references.subList(0, Math.min(4, references.size()))) {
                assertTrue(
                        Completion.at(base, sample, name.start()).proposals().stream()
                                .anyMatch(each -> each.label().equals(name.in(sample.text()))),
                        () -> name.in(sample.text()) + " in "
                                + Lines.around(sample.text(), name.start()).in(sample.text()));
            }
        }
    }

    private static String inAtomic(String member) {
        return "package parts\natomic M {\n  input job: Job\n  output done: Job\n  " + member
                + "\n  state queue: List<Job>\n  phase last\n}\n";
    }

    private static String inCoupled(String statement) {
        return "package parts\ncoupled C {\n  input arrive: Job\n  output leave: Job\n  " + statement
                + "\n  component server: Server(1)\n}\n";
    }

    private static Completion completion(String marked) {
        Editing editing = Editing.of(marked, SERVER);
        return Completion.at(editing.base(), editing.source(), editing.caret());
    }

    private static List<String> names(String marked) {
        return completion(marked).proposals().stream()
                .filter(each -> each.kind() != Kind.KEYWORD && each.kind() != Kind.TEMPLATE)
                .map(Proposal::label)
                .toList();
    }

    private static List<String> labels(String marked, Kind kind) {
        return completion(marked).proposals().stream()
                .filter(each -> each.kind() == kind)
                .map(Proposal::label)
                .toList();
    }

    private static String applyFirst(String marked) {
        Completion completion = completion(marked);
        Proposal first = completion.proposals().get(0);
        List<Edit> edits = new ArrayList<>(first.addedImport().stream().toList());
        edits.add(new Edit(completion.replaced(), first.snippet().text()));
        return Edit.apply(edits, marked.replace("|", ""));
    }
}
