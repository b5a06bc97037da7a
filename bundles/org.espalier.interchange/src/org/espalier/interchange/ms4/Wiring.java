package org.espalier.interchange.ms4;

import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.List;

/** Puts the couplings of a structure into its aspects. */
final class Wiring {
    private final Structure structure;
    private final ListMultimap<String, Decomposition> byPerspective = LinkedListMultimap.create();

    Wiring(Structure structure) {
        this.structure = structure;
        structure.parts.values().forEach(part -> part.aspects.forEach(byPerspective::put));
    }

    void wire() {
        for (Coupling coupling : structure.couplings) {
            if (homesOf(coupling).isEmpty()) {
                for (Decomposition aspect : byPerspective.get(coupling.perspective)) {
                    liftCopies(aspect, coupling.from.entity());
                    liftCopies(aspect, coupling.to.entity());
                }
            }
        }
        for (Coupling coupling : structure.couplings) {
            List<Decomposition> homes = homesOf(coupling);
            if (homes.isEmpty()) {
                structure.page.setAside(coupling.sentence, "names an entity that is not in that perspective");
            }
            homes.forEach(aspect -> coupling.join(aspect, structure.page));
        }
    }

    private List<Decomposition> homesOf(Coupling coupling) {
        return byPerspective.get(coupling.perspective).stream()
                .filter(coupling::fits)
                .toList();
    }

    /** A coupling may name the copies inside a component that only holds them. They then take its place. */
    private void liftCopies(Decomposition aspect, String entity) {
        for (Decomposition.Member member : List.copyOf(aspect.members.values())) {
            Part holder = member.part();
            if (!aspect.knows(entity) && member.count().isEmpty() && onlyHolds(holder)) {
                Iterables.getOnlyElement(holder.aspects.values())
                        .copies()
                        .filter(copies -> copies.part().foreign.equals(entity))
                        .ifPresent(copies -> {
                            aspect.members.remove(holder.foreign);
                            aspect.add(copies.part(), true, copies.sentence());
                            structure.dissolved.add(holder);
                        });
            }
        }
    }

    private boolean onlyHolds(Part holder) {
        return holder.aspects.size() == 1
                && holder.choices.isEmpty()
                && holder.variables.isEmpty()
                && structure.couplings.stream()
                        .flatMap(coupling -> homesOf(coupling).stream())
                        .noneMatch(home -> home.owner == holder);
    }
}
