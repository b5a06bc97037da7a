package org.espalier.lang.ide.names;

import com.google.common.collect.ListMultimap;
import java.util.List;
import java.util.Optional;
import org.espalier.lang.base.BuiltInSources;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.text.Place;
import org.espalier.lang.ide.unfinished.Mending;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Components;
import org.espalier.lang.structure.Memo;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.Composition;
import org.espalier.model.expressions.NamedElement;

/** A declared name, known by its place, so that it means the same in every model base that has its file. */
public record Symbol(String name, Place place) {
    private static final Memo<Composition, ListMultimap<String, Component>> COMPONENTS =
            new Memo<>(body -> Components.declaredIn(List.of(body)));

    /** What the name at an offset stands for. */
    public static Optional<Symbol> at(ModelBase base, SourceText source, int offset) {
        return Mending.ask(
                base,
                source,
                mended -> Mention.at(base, mended, offset)
                        .flatMap(Mention::element)
                        .map(element -> of(base, element)));
    }

    /** Components that a coupled model declares under one name, in branches or handlers, are one symbol. */
    public static Symbol of(ModelBase base, NamedElement element) {
        NamedElement first = element instanceof Component
                ? COMPONENTS
                        .of(Ancestors.nearest(element, Composition.class).orElseThrow())
                        .get(element.getName())
                        .get(0)
                : element;
        return new Symbol(first.getName(), new Place(base.sourceName(first), Mention.declaring(first)));
    }

    public boolean isBuiltIn() {
        return BuiltInSources.named(place.source()).isPresent();
    }

    /** The same symbol in a model base that has another name for its file. */
    public Symbol in(String source) {
        return new Symbol(name, new Place(source, place.range()));
    }
}
