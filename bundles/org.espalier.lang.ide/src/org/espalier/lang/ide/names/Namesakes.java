package org.espalier.lang.ide.names;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Components;
import org.espalier.lang.structure.Entities;
import org.espalier.lang.structure.Stage;
import org.espalier.lang.types.Interfaces;
import org.espalier.lang.types.Parts;
import org.espalier.lang.types.Type;
import org.espalier.model.devs.Endpoint;
import org.espalier.model.devs.Port;
import org.espalier.model.experiments.ModelTest;
import org.espalier.model.expressions.Invocation;
import org.espalier.model.expressions.MemberExpression;
import org.espalier.model.expressions.NameExpression;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.ses.Aspect;
import org.espalier.model.ses.Entity;
import org.espalier.model.ses.PathStep;

/**
 * Declarations that must keep one name. Where a component may be one of several models, a coupling or a path names a
 * member of each; an aspect extends the inherited one of its name; an entity shares its ports with its variants,
 * and a model with one that it is tested against.
 */
final class Namesakes {
    private Namesakes() {}

    /** The symbol, and those that are tied to it however indirectly. */
    static Set<Symbol> of(Symbol symbol, ModelBase base) {
        List<Set<Symbol>> ties = Stream.concat(tiedByMentions(symbol.name(), base), comparedPorts(base))
                .map(elements -> elements.filter(other -> symbol.name().equals(other.getName()))
                        .map(other -> Symbol.of(base, other))
                        .filter(other -> !other.isBuiltIn())
                        .collect(Collectors.toSet()))
                .filter(symbols -> symbols.size() > 1)
                .toList();
        Set<Symbol> tied = new LinkedHashSet<>(List.of(symbol));
        for (boolean grown = true; grown; ) {
            grown = false;
            for (Set<Symbol> symbols : ties) {
                grown |= !Collections.disjoint(symbols, tied) && tied.addAll(symbols);
            }
        }
        return tied;
    }

    private static Stream<Stream<? extends NamedElement>> tiedByMentions(String name, ModelBase base) {
        return base.sources().stream()
                .filter(source -> source.mentions(name))
                .flatMap(source -> Mention.in(base, source).stream())
                .filter(mention -> mention.written().equals(name))
                .flatMap(mention -> mention.element().stream()
                        .map(element ->
                                tiedBy(mention.owner(), element).filter(other -> Kind.of(other) == Kind.of(element))));
    }

    /** For each test of one model against another, the ports of both. The test need not name them. */
    private static Stream<Stream<? extends NamedElement>> comparedPorts(ModelBase base) {
        return base.sources().stream()
                .filter(source -> source.mentions("against"))
                .flatMap(source -> base.file(source).stream())
                .flatMap(file -> Ancestors.within(file, ModelTest.class).stream())
                .map(test -> Stream.of(test.getSubject(), test.getReference())
                        .flatMap(model -> Interfaces.of(model).keySet().stream()));
    }

    /** All that the owner of a mention could tie to its element, whatever their names. */
    private static Stream<? extends NamedElement> tiedBy(EObject owner, NamedElement element) {
        if (owner instanceof Endpoint endpoint && endpoint.getOwner() != null) {
            return Components.alternatives(endpoint.getOwner()).stream()
                    .flatMap(each -> membersOf(Parts.of(each.getModel())));
        }
        if (owner instanceof PathStep step) {
            return membersOf(Parts.before(step));
        }
        if (owner instanceof Aspect aspect) {
            return Entities.extendedBy(aspect).stream();
        }
        if (owner instanceof Port && owner.eContainer() instanceof Entity) {
            return membersOf(Parts.around(owner));
        }
        boolean namesPart = owner instanceof MemberExpression
                || owner instanceof NameExpression && Stage.of(owner).isPresent();
        return namesPart && Parts.isMember(element)
                ? membersOf(Parts.before((Invocation) owner))
                : Labels.meantBy(owner, element).stream();
    }

    private static Stream<NamedElement> membersOf(Type part) {
        return Parts.membersOf(part).stream();
    }
}
