package org.espalier.lang.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Components;
import org.espalier.lang.structure.Entities;
import org.espalier.lang.structure.Wording;
import org.espalier.lang.types.Interfaces;
import org.espalier.lang.types.Types;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.ComponentReference;
import org.espalier.model.devs.Endpoint;
import org.espalier.model.devs.Port;
import org.espalier.model.expressions.NameExpression;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.expressions.Variable;
import org.espalier.model.ses.Aspect;
import org.espalier.model.ses.Entity;
import org.espalier.model.ses.Preset;
import org.espalier.model.ses.Rule;

/** Uniformity: an entity means the same wherever it stands, so each of its places must supply what it inherits. */
public class InheritanceValidator extends TopicValidator {
    @Check
    public void isSuppliedEverywhere(Entity entity) {
        Set<NamedElement> reported = new HashSet<>();
        for (EObject user : Ancestors.within(entity, EObject.class)) {
            if (Ancestors.nearest(user, Rule.class).isPresent()) {
                continue;
            }
            inheritedBy(user, entity)
                    .filter(reported::add)
                    .ifPresent(inherited -> lack(entity, inherited, new HashSet<>())
                            .ifPresent(reason -> errorAt(
                                    user,
                                    Wording.quoted(entity) + " inherits " + Wording.quoted(inherited) + ", but "
                                            + reason)));
        }
    }

    private static Optional<NamedElement> inheritedBy(EObject user, Entity entity) {
        NamedElement used = null;
        if (user instanceof NameExpression name) {
            used = name.getTarget();
        } else if (user instanceof Preset preset) {
            used = preset.getVariable();
        } else if (user instanceof ComponentReference reference) {
            used = reference.getComponent();
        } else if (user instanceof Endpoint endpoint && endpoint.getOwner() == null) {
            used = endpoint.getPort();
        }
        return Optional.ofNullable(used)
                .filter(element -> Ancestors.nearest(element, Entity.class).orElse(entity) != entity);
    }

    /** The reason why an entity may not get something from above. */
    private static Optional<String> lack(Entity entity, NamedElement inherited, Set<Entity> seen) {
        if (!seen.add(entity)) {
            return Optional.empty();
        }
        List<Entity> generals = Entities.generalsOf(entity);
        boolean standsAlone = Ancestors.within(Entities.structureOf(entity), Component.class).stream()
                .anyMatch(component -> component.getModel().getTarget() == entity);
        if (generals.isEmpty() || standsAlone) {
            return Optional.of(
                    seen.size() == 1
                            ? "is also a component on its own, where it inherits nothing"
                            : "also specializes " + Wording.quoted(entity) + ", which does not have it");
        }
        return generals.stream()
                .flatMap(general -> namesakeIn(general, inherited)
                        .map(twin -> isAlike(twin, inherited)
                                ? Stream.<String>empty()
                                : Stream.of("also specializes " + Wording.quoted(general)
                                        + ", which declares it differently"))
                        .orElseGet(() -> lack(general, inherited, seen).stream()))
                .findFirst();
    }

    private static Optional<NamedElement> namesakeIn(Entity general, NamedElement inherited) {
        return Ancestors.within(general, NamedElement.class).stream()
                .filter(other ->
                        other.eClass() == inherited.eClass() && other.getName().equals(inherited.getName()))
                .filter(other -> aspectOf(other).equals(aspectOf(inherited)))
                .findFirst();
    }

    private static Optional<String> aspectOf(NamedElement element) {
        return Ancestors.nearest(element, Aspect.class).map(Aspect::getName);
    }

    private static boolean isAlike(NamedElement first, NamedElement second) {
        if (first instanceof Port one && second instanceof Port other) {
            return one.getDirection() == other.getDirection()
                    && Types.carriedBy(one).equals(Types.carriedBy(other));
        }
        if (first instanceof Component one && second instanceof Component other) {
            return one.isOptional() == other.isOptional()
                    && Components.rank(one) == Components.rank(other)
                    && Interfaces.of(one.getModel()).equals(Interfaces.of(other.getModel()))
                    && one.getModel().getTarget() == other.getModel().getTarget();
        }
        return Types.of(((Variable) first).getType()).equals(Types.of(((Variable) second).getType()));
    }
}
