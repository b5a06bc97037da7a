package org.espalier.ui.diagram.session;

import com.google.common.collect.Lists;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.EObject;
import org.espalier.diagram.content.Content;
import org.espalier.diagram.content.Diagram;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.content.Subject;
import org.espalier.diagram.editing.Properties;
import org.espalier.diagram.editing.Property;
import org.espalier.diagram.layout.Layout;
import org.espalier.diagram.layout.TooLargeException;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.Problem;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.launching.ParsedText;
import org.espalier.model.devs.CoupledModel;
import org.espalier.model.devs.Model;
import org.espalier.model.ses.Ses;
import org.espalier.ui.editor.models.EditedText;

/**
 * What there is to show of a text at one moment. It holds no element of the model.
 *
 * @param subjects all that can be drawn of it
 * @param automatic the layout of the one that is shown; empty if there is none, or a syntax error
 * @param tooLarge why the one that is wanted has no layout
 */
record Snapshot(
        List<Subject> subjects,
        Optional<Layout> automatic,
        Map<ItemId, List<Property>> properties,
        Optional<Problem> syntaxError,
        Optional<String> tooLarge) {
    static final Snapshot EMPTY =
            new Snapshot(List.of(), Optional.empty(), Map.of(), Optional.empty(), Optional.empty());

    /**
     * Which diagram is wanted: the one with some names; or else, as after a renaming, the one at a place in the list; or
     * else the one under the caret, if that has left the start of the text.
     */
    record Wish(List<String> names, OptionalInt place, int caret, Set<ItemId> expanded) {}

    private record Read(
            List<Subject> subjects,
            Optional<Diagram> diagram,
            Map<ItemId, List<Property>> properties,
            Optional<Problem> syntaxError) {}

    /** Not for the UI thread. The layout is made afterwards, so that it does not keep completion from the model base. */
    static Snapshot of(EditedText text, Wish wish) throws CoreException {
        Read read = text.ask((base, source) -> read(base, source, wish));
        try {
            return new Snapshot(
                    read.subjects,
                    read.diagram.map(Layout::automatic),
                    read.properties,
                    read.syntaxError,
                    Optional.empty());
        } catch (TooLargeException e) {
            return new Snapshot(
                    read.subjects, Optional.empty(), Map.of(), read.syntaxError, Optional.of(e.getMessage()));
        }
    }

    /** The innermost that has an offset in its text. */
    static Optional<Subject> subjectAt(ModelBase base, SourceText source, int offset) {
        return Subject.in(base, source).stream()
                .filter(subject ->
                        ParsedText.rangeOf(subject.findIn(base).orElseThrow()).touches(offset))
                .reduce((outer, inner) -> inner);
    }

    private static Read read(ModelBase base, SourceText source, Wish wish) {
        List<Subject> subjects = Subject.in(base, source);
        Optional<Content> content = subjects.stream()
                .filter(subject -> subject.names().equals(wish.names))
                .findFirst()
                .or(() -> wish.place.stream()
                        .filter(place -> place < subjects.size())
                        .mapToObj(subjects::get)
                        .findFirst())
                .or(() -> subjectAt(base, source, wish.caret).filter(unused -> wish.caret > 0))
                .or(() -> topOf(base, subjects))
                .flatMap(subject -> Content.of(base, subject, wish.expanded));
        Map<ItemId, List<Property>> properties = new HashMap<>();
        content.ifPresent(found ->
                found.diagram().items().forEach(item -> properties.put(item.id(), Properties.of(found, item))));
        return new Read(
                subjects,
                content.map(Content::diagram),
                properties,
                base.parses(source)
                        ? Optional.empty()
                        : base.problems(source).stream().findFirst());
    }

    /** Files tend to build up to the model that they are about. */
    private static Optional<Subject> topOf(ModelBase base, List<Subject> subjects) {
        return Stream.<Class<? extends EObject>>of(Ses.class, CoupledModel.class, Model.class)
                .flatMap(kind -> Lists.reverse(subjects).stream()
                        .filter(subject -> kind.isInstance(subject.findIn(base).orElseThrow())))
                .findFirst();
    }
}
