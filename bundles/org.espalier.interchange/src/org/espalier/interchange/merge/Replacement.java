package org.espalier.interchange.merge;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.espalier.interchange.parts.Part;
import org.espalier.interchange.parts.Role;

/** Parts of one kind that a side took out at one place, and those that it put there. They may be the same, rewritten. */
record Replacement(List<Lineage> removed, List<Lineage> placed) {

    /** Any statement can stand in for any other, so steps have no kind. */
    private record Slot(int place, Role role, Optional<EClass> kind) {
        static Slot of(Lineage lineage, Map<Lineage, Integer> places) {
            Part part = lineage.sample();
            Optional<EObject> element = Ordering.isStep(part) ? Optional.empty() : part.element();
            return new Slot(places.get(lineage), part.role(), element.map(EObject::eClass));
        }
    }

    static List<Replacement> in(Roster roster) {
        Versions<Map<Lineage, Integer>> places = Versions.of(version -> roster.places(version, Lineage::isSteady));
        List<Replacement> replacements = new ArrayList<>();
        for (Version side : Version.SIDES) {
            Map<Slot, List<Lineage>> placed = roster.list(side).stream()
                    .filter(lineage -> lineage.isPlacedBy(side) && !roster.isAnchor(lineage))
                    .collect(Collectors.groupingBy(lineage -> Slot.of(lineage, places.get(side))));
            roster.list(Version.BASE).stream()
                    .filter(lineage -> lineage.isRemovedBy(side))
                    .collect(Collectors.groupingBy(lineage -> Slot.of(lineage, places.base())))
                    .forEach((slot, removed) -> {
                        if (placed.containsKey(slot)) {
                            replacements.add(new Replacement(removed, placed.get(slot)));
                        }
                    });
        }
        return replacements;
    }

    /** A replacement is accepted or rejected as a whole, or a side of its conflict would have both parts, or neither. */
    static void widenConflicts(List<Replacement> replacements) {
        List<Replacement> open = replacements;
        while (open.stream().anyMatch(Replacement::isTouchedByConflict)) {
            Map<Boolean, List<Replacement>> byTouched =
                    open.stream().collect(Collectors.partitioningBy(Replacement::isTouchedByConflict));
            byTouched.get(true).forEach(Replacement::contest);
            open = byTouched.get(false);
        }
    }

    /** Whether the other side has removed, or replaced, one of the same parts. */
    boolean meetsRemoval() {
        return removed.stream().anyMatch(lineage -> Version.SIDES.stream().allMatch(lineage::isRemovedBy));
    }

    void contest() {
        parts().forEach(Lineage::contest);
    }

    private boolean isTouchedByConflict() {
        return parts().anyMatch(Lineage::isContested);
    }

    private Stream<Lineage> parts() {
        return Stream.concat(removed.stream(), placed.stream());
    }
}
