package org.espalier.diagram.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.espalier.lang.base.BuiltInSources;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.structure.Ancestors;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.fuzzy.RuleBase;
import org.espalier.model.ses.Aspect;
import org.espalier.model.ses.Ses;

/**
 * What a diagram is of.
 *
 * @param source the name of the source that declares it
 * @param names that of a declaration; for an aspect, those of its structure, its entity and itself
 */
public record Subject(String source, List<String> names) {
    /** All that can be drawn of a source, in the order of its text. */
    public static List<Subject> in(ModelBase base, SourceText source) {
        return elementsIn(base, source).map(element -> of(base, element)).toList();
    }

    public static Subject of(ModelBase base, NamedElement element) {
        List<String> names = new ArrayList<>();
        for (EObject outer = element; outer instanceof NamedElement named; outer = outer.eContainer()) {
            names.add(0, named.getName());
        }
        return new Subject(base.sourceName(element), List.copyOf(names));
    }

    /** A fuzzy rule base is text through and through. */
    public static boolean canBeOf(NamedElement element) {
        return !(element instanceof RuleBase);
    }

    /** Such as {@code Shop}, or {@code Centres.Centre.parts}. */
    public String name() {
        return String.join(".", names);
    }

    /** The model or the aspect, unless it is gone or its source has a syntax error. */
    public Optional<NamedElement> findIn(ModelBase base) {
        String last = names.isEmpty() ? "" : names.get(names.size() - 1);
        return base.sources().stream()
                .filter(each -> each.name().equals(source))
                .findFirst()
                .or(() -> BuiltInSources.named(source))
                .flatMap(text -> elementsIn(base, text)
                        .filter(element -> last.equals(element.getName()) && equals(of(base, element)))
                        .findFirst());
    }

    /** The models and aspects that can be drawn of a source, in the order of its text. */
    public static Stream<NamedElement> elementsIn(ModelBase base, SourceText source) {
        return !base.parses(source)
                ? Stream.empty()
                : base.models(source).stream()
                        .filter(Subject::canBeOf)
                        .flatMap(model -> Stream.concat(
                                Stream.of(model),
                                model instanceof Ses
                                        ? Ancestors.within(model, Aspect.class).stream()
                                        : Stream.empty()));
    }
}
