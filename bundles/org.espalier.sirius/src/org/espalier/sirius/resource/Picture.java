package org.espalier.sirius.resource;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.espalier.diagram.content.Content;
import org.espalier.diagram.content.Diagram;
import org.espalier.diagram.content.Edge;
import org.espalier.diagram.content.Item;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.content.Node;
import org.espalier.diagram.content.NodeKind;
import org.espalier.diagram.content.Subject;
import org.espalier.diagram.editing.Operation;
import org.espalier.diagram.editing.Operations;
import org.espalier.diagram.editing.Outcome;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.Problem;
import org.espalier.lang.base.SourceText;
import org.espalier.sirius.handles.Drawing;
import org.espalier.sirius.handles.Handle;
import org.espalier.synthesis.DesignChecks;

/** What a drawing shows. It follows the texts whenever it is asked, and stays as it was while it cannot be drawn. */
final class Picture {
    private final Drawing drawing;
    private final ModelResource resource;
    private final SessionBase base;
    private final Roster roster;
    private Optional<Diagram> diagram = Optional.empty();
    private Optional<Diagram> closed = Optional.empty();
    private Set<ItemId> expanded = Set.of();
    private Optional<ListMultimap<ItemId, Problem>> problems = Optional.empty();
    private final Map<Operation, Outcome> outcomes = new HashMap<>();
    private long revision = -1;
    private long refreshed = -1;

    Picture(Drawing drawing, ModelResource resource) {
        this.drawing = drawing;
        this.resource = resource;
        this.base = SessionBases.of(resource);
        this.roster = new Roster(drawing);
    }

    synchronized void noteRefresh() {
        refreshed = base.revision();
    }

    synchronized boolean isOutdated() {
        return refreshed != base.revision();
    }

    synchronized Optional<Diagram> diagram() {
        long now = base.revision();
        if (revision != now) {
            base.askLastParsed(this::draw).ifPresent(next -> {
                roster.follow(next.items().stream().map(Picture::entryOf).toList());
                diagram = Optional.of(next);
            });
            problems = Optional.empty();
            outcomes.clear();
            revision = now;
        }
        return diagram;
    }

    /** The same without the insides of components. */
    synchronized Optional<Diagram> closed() {
        return diagram().flatMap(unused -> closed);
    }

    synchronized Optional<Handle> find(Key key) {
        return diagram().flatMap(unused -> roster.find(key));
    }

    /** Empty while the text has a syntax error, or lacks the subject. */
    synchronized <T> Optional<T> ask(Function<Content, T> question) {
        diagram();
        return base.askCurrent(models -> Content.of(models, subject(), expanded).map(question));
    }

    /** Remembered, because Sirius asks at each move of the mouse. */
    synchronized Outcome outcomeOf(Operation operation) {
        diagram();
        return outcomes.computeIfAbsent(
                operation,
                unused -> ask(content -> Operations.apply(content, operation))
                        .orElseGet(() -> new Outcome.Refused(base.askCurrent(this::whyNotDrawn))));
    }

    synchronized ListMultimap<ItemId, Problem> problems() {
        Diagram shown = diagram().orElseThrow();
        problems = problems.or(() -> Optional.of(base.askCurrent(models -> problemsOf(shown, models))));
        return problems.get();
    }

    /** A syntax error goes to the frame, since the items' places are those of an older text. */
    private ListMultimap<ItemId, Problem> problemsOf(Diagram shown, ModelBase models) {
        ListMultimap<ItemId, Problem> found = ArrayListMultimap.create();
        SourceText source = sourceIn(models);
        for (Problem problem : DesignChecks.problems(models, source)) {
            (models.parses(source) ? shown.itemAt(source.name(), problem.offset()) : Optional.of(shown.root()))
                    .ifPresent(item -> found.put(item.id(), problem));
        }
        return found;
    }

    private String whyNotDrawn(ModelBase models) {
        SourceText source = sourceIn(models);
        return models.parses(source)
                ? source.name() + " no longer declares '" + drawing.getId() + "'."
                : "Mend the text first. " + models.problems(source).get(0);
    }

    /** Coupled components always hold their inside. A layer of the diagram says whether it shows. */
    private Optional<Diagram> draw(ModelBase models) {
        return Content.of(models, subject(), Set.of()).map(Content::diagram).flatMap(outer -> {
            closed = Optional.of(outer);
            expanded = outer.root().children(NodeKind.COUPLED).stream()
                    .map(Node::id)
                    .collect(Collectors.toSet());
            return expanded.isEmpty()
                    ? closed
                    : Content.of(models, subject(), expanded).map(Content::diagram);
        });
    }

    /** The model base may lag behind the resource for a moment. */
    private SourceText sourceIn(ModelBase models) {
        SourceText own = resource.source();
        return models.sources().stream()
                .filter(source -> source.name().equals(own.name()))
                .findFirst()
                .orElse(own);
    }

    private Subject subject() {
        return new Subject(resource.source().name(), List.of(drawing.getId().split("\\.")));
    }

    private static Roster.Entry entryOf(Item item) {
        String likeness = item instanceof Edge edge
                ? List.of(edge.source(), edge.target(), edge.label()).toString()
                : item.id().path();
        return new Roster.Entry(Key.of(item), likeness);
    }
}
