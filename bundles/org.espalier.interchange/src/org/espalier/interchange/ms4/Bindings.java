package org.espalier.interchange.ms4;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds what the entities of structures stand for: the root of another structure, or the model of their name. */
final class Bindings {
    private static final int DEEPEST = 100;

    private final List<Structure> structures;
    private final Map<String, Atomic> models;
    private final Map<Part, Integer> heights = new HashMap<>();

    Bindings(List<Structure> structures, Map<String, Atomic> models) {
        this.structures = structures;
        this.models = models;
    }

    /** Says whether the result is a hierarchy that can be walked. */
    boolean bind() {
        List<Part> parts = structures.stream()
                .flatMap(each -> each.parts.values().stream())
                .toList();
        parts.stream().filter(Part::isLeaf).forEach(this::bindLeaf);
        if (!parts.stream().allMatch(part -> measure(part, new HashSet<>()))) {
            return false;
        }
        parts.stream()
                .filter(part -> !part.isLeaf() && models.containsKey(part.foreign))
                .forEach(this::bindGeneral);
        return true;
    }

    private void bindLeaf(Part leaf) {
        List<Part> roots = structures.stream()
                .filter(other -> other != leaf.structure && leaf != leaf.structure.root())
                .map(Structure::root)
                .filter(root -> root.foreign.equals(leaf.foreign) && !root.isLeaf())
                .toList();
        Page page = leaf.structure.page;
        if (roots.size() > 1) {
            page.error(
                    leaf.firstMention,
                    "'" + leaf.foreign + "' is the root of both " + roots.get(0).structure.page.file + " and "
                            + roots.get(1).structure.page.file);
        } else if (roots.isEmpty()) {
            leaf.model = Optional.ofNullable(models.get(leaf.foreign));
        } else {
            leaf.merged = Optional.of(roots.get(0));
            if (!leaf.variables.isEmpty()) {
                page.error(
                        leaf.firstMention,
                        "the variables of '" + leaf.foreign + "' belong in " + roots.get(0).structure.page.file
                                + ", whose root it is");
            }
        }
    }

    /** A general entity's model serves the variants that have none. */
    private void bindGeneral(Part general) {
        Optional<Atomic> model = Optional.of(models.get(general.foreign));
        if (!general.aspects.isEmpty()) {
            general.structure.page.warn(
                    general.firstMention,
                    "'" + general.foreign + "' is made of parts, so its .dnl file is not used here");
        } else if (general.variants().noneMatch(Part::hasBehavior)) {
            general.model = model;
        } else {
            general.choices.values().stream()
                    .filter(choice -> choice.variants().stream().anyMatch(Part::hasBehavior))
                    .flatMap(choice -> choice.variants().stream())
                    .filter(variant -> !variant.hasBehavior())
                    .toList()
                    .forEach(variant -> variant.model = model);
        }
    }

    private boolean measure(Part part, Set<Part> above) {
        if (above.size() + heights.getOrDefault(part, 1) > DEEPEST) {
            part.structure.page.error(part.firstMention, "entities may nest at most " + DEEPEST + " deep");
            return false;
        }
        if (heights.containsKey(part)) {
            return true;
        }
        if (!above.add(part)) {
            part.structure.page.error(part.firstMention, "the entity '" + part.foreign + "' appears below itself");
            return false;
        }
        List<Part> children = part.children();
        if (!children.stream().allMatch(child -> measure(child, above))) {
            return false;
        }
        above.remove(part);
        heights.put(part, 1 + children.stream().mapToInt(heights::get).max().orElse(0));
        return true;
    }
}
