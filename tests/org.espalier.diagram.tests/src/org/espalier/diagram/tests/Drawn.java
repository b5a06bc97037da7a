package org.espalier.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.diagram.content.Content;
import org.espalier.diagram.content.Diagram;
import org.espalier.diagram.content.EdgeKind;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.content.Subject;
import org.espalier.diagram.editing.Operation;
import org.espalier.diagram.editing.Operations;
import org.espalier.diagram.editing.Outcome;
import org.espalier.diagram.editing.Property;
import org.espalier.diagram.editing.Tool;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.text.Edit;

/** A diagram of the first of some texts, which operations edit. */
final class Drawn {
    private final ModelBase base;
    private final Subject subject;
    private final Set<ItemId> expanded = new HashSet<>();

    private Drawn(List<SourceText> sources, String name) {
        base = ModelBase.of(sources);
        subject = new Subject(sources.get(0).name(), List.of(name.split("\\.")));
    }

    static Drawn of(String name, String... texts) {
        return new Drawn(
                IntStream.range(0, texts.length)
                        .mapToObj(i -> new SourceText("file" + i + ".devs", texts[i]))
                        .toList(),
                name);
    }

    static ItemId id(String path) {
        return new ItemId(path);
    }

    /** The sources in a folder of the checkout, by their paths. */
    static List<SourceText> sourcesIn(String folder) {
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("espalier.root"), folder))) {
            List<SourceText> sources = new ArrayList<>();
            for (Path file : files.filter(each -> each.toString().endsWith(".devs"))
                    .sorted()
                    .toList()) {
                sources.add(new SourceText(file.toString(), Files.readString(file)));
            }
            return sources;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Drawn expanding(String component) {
        expanded.add(id(component));
        return this;
    }

    ModelBase base() {
        return base;
    }

    Content content() {
        return Content.of(base, subject, expanded).orElseThrow();
    }

    Diagram diagram() {
        return content().diagram();
    }

    String text() {
        return text(0);
    }

    String text(int file) {
        return base.sources().get(file).text();
    }

    /** Such as {@code EXTERNAL idle -> busy [?in]}. */
    List<String> edges() {
        return diagram().edges().stream()
                .map(edge -> edge.kind() + " " + edge.source() + " -> " + edge.target() + " " + edge.label())
                .toList();
    }

    Drawn apply(Operation operation) {
        return accept(Operations.apply(content(), operation));
    }

    Drawn accept(Outcome outcome) {
        assertEquals(Outcome.Edited.class, outcome.getClass(), outcome::toString);
        base.update(edited(base.sources(), (Outcome.Edited) outcome));
        return this;
    }

    static List<SourceText> edited(List<SourceText> sources, Outcome.Edited outcome) {
        return sources.stream()
                .map(source -> new SourceText(
                        source.name(), Edit.apply(outcome.edits().getOrDefault(source, List.of()), source.text())))
                .toList();
    }

    Drawn create(Tool tool, String parent) {
        return apply(new Operation.Create(tool, id(parent)));
    }

    Drawn connect(EdgeKind kind, String source, String target) {
        return apply(new Operation.Connect(kind, id(source), id(target)));
    }

    Drawn reconnect(String edge, Operation.End end, String node) {
        return apply(new Operation.Reconnect(id(edge), end, id(node)));
    }

    Drawn delete(String... items) {
        return apply(new Operation.Delete(Stream.of(items).map(Drawn::id).toList()));
    }

    Drawn set(String item, Property.Key key, String value) {
        return apply(new Operation.Change(id(item), key, value));
    }

    String refusalOf(Operation operation) {
        Outcome outcome = Operations.apply(content(), operation);
        assertEquals(Outcome.Refused.class, outcome.getClass(), outcome::toString);
        return ((Outcome.Refused) outcome).reason();
    }
}
