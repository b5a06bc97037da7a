package org.espalier.lang.structure;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.Model;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.ses.Aspect;
import org.espalier.model.ses.Entity;
import org.espalier.model.ses.Pruning;
import org.espalier.model.ses.Rule;
import org.espalier.model.ses.Ses;
import org.espalier.model.ses.Variant;

/** How the entities of a structure are related. All of this is safe on a structure that has errors. */
public final class Entities {
    private static final Memo<Ses, ListMultimap<Entity, Entity>> GENERALS = new Memo<>(Entities::generalsByVariant);

    private Entities() {}

    /** The entity that something stands for where it is pruned: itself, or a structure's root. */
    public static Optional<Entity> of(NamedElement element) {
        if (element instanceof Ses ses) {
            return ses.getEntities().stream().findFirst();
        }
        return element instanceof Entity entity ? Optional.of(entity) : Optional.empty();
    }

    /** The entity of a component that is pruned with the rest of its aspect. */
    public static Optional<Entity> of(Component component) {
        return Components.modelOf(component).flatMap(Entities::of);
    }

    /** The root of a pruning's structure, or else as {@link #of(NamedElement)}. */
    public static Optional<Entity> behind(NamedElement element) {
        return of(element instanceof Pruning pruning ? refined(pruning).get(0).getBase() : element);
    }

    /** A pruning after those that it refines, the most general first. */
    public static List<Pruning> refined(Pruning pruning) {
        Set<Pruning> chain = new LinkedHashSet<>();
        Model next = pruning;
        while (next instanceof Pruning link && chain.add(link)) {
            next = link.getBase();
        }
        return ImmutableList.copyOf(chain).reverse();
    }

    public static Ses structureOf(Entity entity) {
        return (Ses) entity.eContainer();
    }

    public static boolean isRoot(Entity entity) {
        return structureOf(entity).getEntities().get(0) == entity;
    }

    /** The rules that hold for each copy of an entity. A structure's own rules are its root's. */
    public static List<Rule> rulesOf(Entity entity) {
        List<Rule> shared = isRoot(entity) ? structureOf(entity).getRules() : List.of();
        return Stream.concat(entity.getRules().stream(), shared.stream()).toList();
    }

    /** The entities of the same structure that have this one as a variant. */
    public static List<Entity> generalsOf(Entity entity) {
        return GENERALS.of(structureOf(entity)).get(entity);
    }

    /** An entity and then all that it inherits from, the nearest first. */
    public static List<Entity> heritageOf(Entity entity) {
        List<Entity> heritage = new ArrayList<>(List.of(entity));
        Set<Entity> seen = new HashSet<>(heritage);
        for (int i = 0; i < heritage.size(); i++) {
            generalsOf(heritage.get(i)).stream().filter(seen::add).forEach(heritage::add);
        }
        return heritage;
    }

    /** The variables that an entity inherits, the nearest first. */
    public static List<Parameter> inheritedVariables(Entity entity) {
        return heritageOf(entity).stream()
                .skip(1)
                .flatMap(general -> general.getParameters().stream())
                .toList();
    }

    /** An aspect and then the inherited ones that it extends. */
    public static List<Aspect> extendedBy(Aspect aspect) {
        return Stream.concat(
                        Stream.of(aspect),
                        heritageOf((Entity) aspect.eContainer()).stream()
                                .skip(1)
                                .flatMap(general -> general.getAspects().stream())
                                .filter(other -> Objects.equals(other.getName(), aspect.getName())))
                .toList();
    }

    /** The entities that stand directly below one in the tree: its variants, and its aspects' components. */
    public static List<Entity> childrenOf(Entity entity) {
        Stream<Entity> variants = entity.getSpecializations().stream()
                .flatMap(specialization -> specialization.getVariants().stream())
                .flatMap(variant -> of(variant.getEntity()).stream());
        Stream<Entity> parts =
                Ancestors.within(entity, Component.class).stream().flatMap(component -> of(component).stream());
        return Stream.concat(variants, parts).distinct().toList();
    }

    private static ListMultimap<Entity, Entity> generalsByVariant(Ses ses) {
        ListMultimap<Entity, Entity> generals = LinkedListMultimap.create();
        for (Variant variant : Ancestors.within(ses, Variant.class)) {
            Entity general = (Entity) variant.eContainer().eContainer();
            if (variant.getEntity() instanceof Entity entity && !generals.containsEntry(entity, general)) {
                generals.put(entity, general);
            }
        }
        return generals;
    }
}
