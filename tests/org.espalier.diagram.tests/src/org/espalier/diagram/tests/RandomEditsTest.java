package org.espalier.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.espalier.diagram.content.Content;
import org.espalier.diagram.content.Diagram;
import org.espalier.diagram.content.DiagramKind;
import org.espalier.diagram.content.EdgeKind;
import org.espalier.diagram.content.Item;
import org.espalier.diagram.content.Node;
import org.espalier.diagram.content.Subject;
import org.espalier.diagram.editing.Operation;
import org.espalier.diagram.editing.Operations;
import org.espalier.diagram.editing.Outcome;
import org.espalier.diagram.editing.Properties;
import org.espalier.diagram.editing.Property;
import org.espalier.diagram.editing.Tool;
import org.espalier.diagram.layout.Layout;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.text.Words;
import org.espalier.lang.lexing.Lexeme;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever a user does to a diagram, the text parses, keeps its comments, and can be drawn again. */
class RandomEditsTest {
    private static final int STEPS = 80;
    private static final List<String> VALUES = List.of(
            "",
            "x",
            "y1",
            "2",
            "a + 1",
            "int",
            "Server",
            "Server(3)",
            "n: int = 2",
            "i in 0..<3",
            "*",
            "log 1",
            "log 1 // new",
            "} {",
            "\"open",
            "/* c */ 1",
            "in",
            "general",
            "front by inTurn");

    @ParameterizedTest
    @CsvSource({
        "Shop, 1",
        "Shop, 2",
        "Server, 3",
        "Server, 4",
        "Sites, 5",
        "Twins, 6",
        "Sites.Site.parts, 7",
        "Racks, 8",
        "Racks, 9"
    })
    void textAlwaysParsesAndKeepsItsComments(String name, long seed) {
        Random random = new Random(seed);
        int edited = 0;
        Drawn drawn = fresh(name, random);
        for (int step = 0; step < STEPS; step++) {
            Operation operation = operationOn(drawn.content(), random);
            List<SourceText> before = drawn.base().sources();
            Outcome outcome = Operations.apply(drawn.content(), operation);
            assertEquals(before, drawn.base().sources());
            assertNotEquals(
                    new Outcome.Refused("The text could no longer be read after that."),
                    outcome,
                    () -> operation + " on " + before);
            if (outcome instanceof Outcome.Edited) {
                edited++;
                List<SourceText> after = drawn.accept(outcome).base().sources();
                Supplier<String> story = () -> operation + " on " + before + " gave " + after;
                assertTrue(after.stream().allMatch(drawn.base()::parses), story);
                assertTrue(Multisets.containsOccurrences(commentsIn(after), commentsIn(before)), story);
                if (step % 25 == 24
                        || Subject.in(drawn.base(), after.get(0)).stream()
                                .noneMatch(subject -> subject.name().equals(name))) {
                    drawn = fresh(name, random);
                }
                assertEquals(List.of(), Tidiness.faultsOf(Layout.automatic(drawn.diagram())), story);
            }
        }
        assertTrue(edited > STEPS / 5, "too few operations were accepted");
    }

    /** With comments between tokens, with semicolons, or with Windows line ends. */
    private static Drawn fresh(String name, Random random) {
        String text = Samples.SHOP + Samples.SITES + Samples.RACKS;
        List<String> texts = Stream.of(text, Samples.SERVER)
                .map(each -> littered(each, random))
                .toList();
        return Drawn.of(name, (name.equals("Server") ? Lists.reverse(texts) : texts).toArray(String[]::new))
                .expanding("pair");
    }

    private static String littered(String text, Random random) {
        StringBuilder littered = new StringBuilder();
        int rarity = 4 + random.nextInt(40);
        for (Lexeme lexeme : Words.scan(
                random.nextBoolean()
                        ? text
                        : text.replaceAll("(?m)^( *(component|connect|input|output|entity) [^/{\n]*)$", "$1;"))) {
            if (!lexeme.terminal().isHidden() && random.nextInt(rarity) == 0) {
                littered.append(List.of(" /* c%d */ ", " // c%d\n", " /** c%d */ ")
                        .get(random.nextInt(3))
                        .formatted(lexeme.offset()));
            }
            littered.append(lexeme.text());
        }
        return random.nextBoolean() ? littered.toString() : littered.toString().replace("\n", "\r\n");
    }

    private static Operation operationOn(Content content, Random random) {
        Diagram diagram = content.diagram();
        Item item = pick(diagram.items(), random);
        List<Node> nodes = diagram.root()
                .all()
                .filter(node ->
                        diagram.kind() != DiagramKind.COUPLED || node.kind().isPort() || node == diagram.root())
                .toList();
        List<Property> properties = Properties.of(content, item);
        int choice = random.nextInt(12);
        if (choice < 2) {
            return new Operation.Create(pick(Tool.of(diagram.kind()), random), item.id());
        }
        if (choice == 2) {
            return new Operation.Instantiate(
                    pick(List.of("Server", "Pair", "espalier.basic.Delay"), random), item.id());
        }
        if (choice < 6) {
            return new Operation.Connect(
                    random.nextBoolean() ? EdgeKind.INTERNAL : EdgeKind.EXTERNAL,
                    pick(nodes, random).id(),
                    pick(nodes, random).id());
        }
        if (choice < 8 && !diagram.edges().isEmpty()) {
            return new Operation.Reconnect(
                    pick(diagram.edges(), random).id(),
                    pick(List.of(Operation.End.values()), random),
                    pick(nodes, random).id());
        }
        if (choice == 8 || properties.isEmpty()) {
            return new Operation.Delete(List.of(
                    item.id(),
                    random.nextBoolean()
                            ? item.id()
                            : pick(diagram.items(), random).id()));
        }
        Property property = pick(properties, random);
        String value = pick(property.options().isEmpty() ? VALUES : property.options(), random);
        // Code shows its comments, so a user who replaces all of it means to drop them.
        return new Operation.Change(
                item.id(), property.key(), property.key().isCode() ? value + "\n" + property.value() : value);
    }

    private static Multiset<String> commentsIn(List<SourceText> sources) {
        return sources.stream()
                .flatMap(source -> Words.scan(source.text()).stream())
                .filter(lexeme -> lexeme.terminal().isComment())
                .map(comment -> comment.text().replace("/**", "/*").strip())
                .collect(Collectors.toCollection(HashMultiset::create));
    }

    private static <T> T pick(List<T> options, Random random) {
        return options.get(random.nextInt(options.size()));
    }
}
