package org.espalier.diagram.content;

import com.google.common.collect.Multimaps;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.espalier.lang.structure.Components;
import org.espalier.lang.structure.Entities;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.Model;
import org.espalier.model.ses.Aspect;
import org.espalier.model.ses.AttachedVariable;
import org.espalier.model.ses.Entity;
import org.espalier.model.ses.Pruning;
import org.espalier.model.ses.Ses;
import org.espalier.model.ses.Specialization;
import org.espalier.model.ses.Variant;

/** The tree of a system entity structure, with what a pruning has chosen and excluded. */
final class SesContent {
    /** Past so many items, an entity that has been shown once is not unfolded again; sharing can double a tree at each level. */
    private static final int MOST_REPEATED = 400;
    /** The time to lay a tree out grows with the cube of its depth, so a deeper one is drawn in pieces. */
    private static final int DEEPEST = 500;

    private final Sketch sketch;
    private final Model family;
    private final Choices choices;
    private final Sketch.Draft frame;
    private final Set<Entity> shown = new HashSet<>();
    private final Set<Entity> above = new HashSet<>();

    /** A place in the tree: the node above it, its path in a pruning, and whether that has cut it off. */
    private record Branch(ItemId parent, String path, boolean excluded) {
        Branch below(ItemId node, boolean cut) {
            return new Branch(node, path, excluded || cut);
        }

        Set<Trait> traits() {
            return excluded ? Set.of(Trait.EXCLUDED) : Set.of();
        }
    }

    SesContent(Sketch sketch, Model family) {
        this.sketch = sketch;
        this.family = family;
        this.choices = family instanceof Pruning pruning ? Choices.of(sketch.base(), pruning) : Choices.OPEN;
        this.frame = sketch.frame(family);
    }

    Node frame() {
        if (family instanceof Pruning pruning && !pruning.getBase().eIsProxy()) {
            frame.details(List.of("pruning of " + pruning.getBase().getName()));
        }
        Entities.behind(family).filter(this::parses).ifPresent(root -> {
            List<Entity> all = Entities.structureOf(root).getEntities();
            Set<Entity> used = all.stream()
                    .flatMap(entity -> Entities.childrenOf(entity).stream())
                    .collect(Collectors.toSet());
            // Entities that hang nowhere yet are trees of their own, so that they can be connected.
            Stream.of(
                            List.of(root),
                            all.stream()
                                    .filter(entity -> !used.contains(entity))
                                    .toList(),
                            all)
                    .flatMap(List::stream)
                    .forEachOrdered(entity -> {
                        if (!shown.contains(entity) && (entity == root || family instanceof Ses)) {
                            String name = entity.getName();
                            addEntity(
                                    sketch.node(ItemId.ROOT.child(name), NodeKind.ENTITY, name, entity),
                                    entity,
                                    new Branch(ItemId.ROOT, "", false));
                        }
                    });
        });
        return frame.details(choices.summary()).done();
    }

    private void addEntity(Sketch.Draft node, Entity entity, Branch branch) {
        if (entity.getBinding() != null) {
            node.details(List.of("= " + Captions.modelOf(entity.getBinding())));
            Components.modelOf(entity.getBinding()).ifPresent(node::leadingTo);
        }
        entity.getParameters()
                .forEach(variable -> node.details(List.of(captionOf((AttachedVariable) variable, branch.path))));
        entity.getPresets()
                .forEach(preset ->
                        node.details(List.of(Captions.brief(Captions.of(preset).replaceFirst("^set ", "")))));
        boolean unfolds = above.size() < DEEPEST
                && (shown.add(entity) || sketch.size() < MOST_REPEATED)
                && parses(entity)
                && above.add(entity);
        if (!unfolds && !Entities.childrenOf(entity).isEmpty()) {
            node.details(List.of("…"));
        }
        frame.add(node.trait(Trait.EXCLUDED, branch.excluded).done());
        if (unfolds) {
            Branch inner = branch.below(node.id(), false);
            entity.getAspects().forEach(aspect -> addAspect(aspect, inner));
            entity.getSpecializations().forEach(specialization -> addSpecialization(specialization, inner));
            above.remove(entity);
        }
    }

    private void addAspect(Aspect aspect, Branch branch) {
        String choice = Choices.below(branch.path, "aspect");
        Sketch.Draft node = option(NodeKind.ASPECT, aspect, aspect.getName(), branch, choice)
                .leadingTo(aspect);
        Branch inner = branch.below(node.id(), choices.excludes(choice, aspect.getName()));
        hang(EdgeKind.ASPECT, node, aspect, branch.parent, inner);
        frame.add(node.trait(Trait.EXCLUDED, inner.excluded).done());
        Multimaps.asMap(Components.declaredIn(List.of(aspect)))
                .values()
                .forEach(namesakes -> addComponent(namesakes.get(0), inner));
    }

    private void addComponent(Component component, Branch branch) {
        String path = Choices.below(branch.path, component);
        Optional<Entity> entity = Entities.of(component);
        Sketch.Draft node = sketch.node(
                        branch.parent.child(component.getName()),
                        entity.isPresent() ? NodeKind.ENTITY : NodeKind.LEAF,
                        Captions.withCopies(component) + ": " + Captions.modelOf(component.getModel()),
                        entity.<EObject>map(found -> found).orElse(component))
                .trait(Trait.CONDITIONAL, component.isOptional())
                .trait(Trait.CHOSEN, !branch.excluded && choices.settles(path, "present"));
        Branch inner = new Branch(node.id(), path, branch.excluded || choices.excludes(path, "present"));
        hang(
                Components.rank(component) > 0 ? EdgeKind.MULTI_ASPECT : EdgeKind.MEMBER,
                node,
                component,
                branch.parent,
                inner);
        if (entity.isPresent()) {
            addEntity(node, entity.get(), inner);
        } else {
            Components.modelOf(component).ifPresent(node::leadingTo);
            frame.add(node.trait(Trait.EXCLUDED, inner.excluded).done());
        }
    }

    private void addSpecialization(Specialization specialization, Branch branch) {
        String name = specialization.getName();
        Sketch.Draft node = sketch.node(branch.parent.child(name), NodeKind.SPECIALIZATION, name, specialization);
        hang(EdgeKind.SPECIALIZATION, node, specialization, branch.parent, branch);
        frame.add(node.trait(Trait.EXCLUDED, branch.excluded).done());
        String choice = Choices.below(branch.path, name);
        for (Variant variant : specialization.getVariants()) {
            Entities.of(variant.getEntity()).ifPresent(entity -> {
                String label = variant.getEntity().getName();
                Sketch.Draft option = option(NodeKind.ENTITY, entity, label, branch.below(node.id(), false), choice);
                Branch inner = branch.below(option.id(), choices.excludes(choice, label));
                hang(EdgeKind.MEMBER, option, variant, node.id(), inner);
                addEntity(option, entity, inner);
            });
        }
    }

    private Sketch.Draft option(NodeKind kind, EObject element, String name, Branch branch, String choice) {
        return sketch.node(branch.parent.child(name), kind, name, element)
                .trait(Trait.CHOSEN, !branch.excluded && choices.settles(choice, name))
                .details(choices.copiesWith(choice, name));
    }

    private void hang(EdgeKind kind, Sketch.Draft node, EObject element, ItemId parent, Branch branch) {
        sketch.edge(kind, new Sketch.Ends(parent, node.id()), List.of(), branch.traits(), element);
    }

    private String captionOf(AttachedVariable variable, String path) {
        List<String> left = choices.left(Choices.below(path, variable.getName()));
        String values = left.size() == 1
                ? " = " + left.get(0)
                : !left.isEmpty()
                        ? " in {" + String.join(", ", left) + "}"
                        : variable.getDomain() != null
                                ? " in " + Captions.of(variable.getDomain())
                                : variable.getValue() != null ? " = " + Captions.of(variable.getValue()) : "";
        return Captions.brief("~" + variable.getName() + values);
    }

    private boolean parses(Entity entity) {
        return sketch.base().parses(sketch.base().sourceOf(entity));
    }
}
