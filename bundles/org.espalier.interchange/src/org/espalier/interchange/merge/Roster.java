package org.espalier.interchange.merge;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import org.espalier.interchange.parts.Identity;
import org.espalier.interchange.parts.Items;
import org.espalier.interchange.parts.Matching;
import org.espalier.interchange.parts.Part;
import org.espalier.interchange.parts.Role;

/** The three versions of a list of parts, with each part traced through them. */
final class Roster {
    private final Versions<List<Lineage>> lists = Versions.of(version -> new ArrayList<>());
    private final Set<Lineage> anchors = new HashSet<>();

    Roster(Versions<List<Part>> parts) {
        Map<Part, Lineage> byBasePart = new HashMap<>();
        for (Part part : parts.base()) {
            byBasePart.put(part, add(new Lineage(), Version.BASE, part));
        }
        for (Version side : Version.SIDES) {
            Matching matching = new Matching(parts.base(), parts.get(side));
            for (Part part : parts.get(side)) {
                Optional<Part> earlier = matching.predecessor(part);
                Lineage lineage = add(earlier.map(byBasePart::get).orElseGet(Lineage::new), side, part);
                if (earlier.filter(matching::isMoved).isPresent()) {
                    lineage.markMovedBy(side);
                }
            }
        }
        lists.base().stream().filter(Lineage::isSteady).forEach(anchors::add);
        joinCommonAdditions();
        anchorCommonPlaces();
    }

    List<Lineage> list(Version version) {
        return lists.get(version);
    }

    /** Whether both sides have a part in the same place. */
    boolean isAnchor(Lineage lineage) {
        return anchors.contains(lineage);
    }

    /** For each part of a version, the number of parts before it that count as landmarks. */
    Map<Lineage, Integer> places(Version version, Predicate<Lineage> landmark) {
        return places(list(version), landmark);
    }

    static Map<Lineage, Integer> places(List<Lineage> list, Predicate<Lineage> landmark) {
        Map<Lineage, Integer> places = new LinkedHashMap<>();
        int count = 0;
        for (Lineage lineage : list) {
            places.put(lineage, count);
            count += landmark.test(lineage) ? 1 : 0;
        }
        return places;
    }

    private Lineage add(Lineage lineage, Version version, Part part) {
        lineage.put(version, part);
        lists.get(version).add(lineage);
        return lineage;
    }

    /** What both sides added is one part, unless it can be repeated and they added it in different places. */
    private void joinCommonAdditions() {
        Map<Lineage, Integer> ourPlaces = places(Version.OURS, this::isAnchor);
        Map<Lineage, Integer> theirPlaces = places(Version.THEIRS, this::isAnchor);
        Map<Addition, Deque<Lineage>> ours = new HashMap<>();
        for (Lineage our : lists.ours()) {
            if (!our.isIn(Version.BASE)) {
                ours.computeIfAbsent(Addition.of(our.sample(), ourPlaces.get(our)), unused -> new ArrayDeque<>())
                        .add(our);
            }
        }
        lists.theirs().replaceAll(their -> {
            Deque<Lineage> same =
                    their.isIn(Version.BASE) ? null : ours.get(Addition.of(their.sample(), theirPlaces.get(their)));
            if (same == null || same.isEmpty()) {
                return their;
            }
            same.peek().put(Version.THEIRS, their.sample());
            return same.poll();
        });
    }

    private void anchorCommonPlaces() {
        Map<Lineage, Integer> ourPlaces = places(Version.OURS, this::isAnchor);
        Map<Lineage, Integer> theirPlaces = places(Version.THEIRS, this::isAnchor);
        List<Lineage> common = lists.ours().stream()
                .filter(lineage -> lineage.isPlacedBy(Version.OURS) && lineage.isPlacedBy(Version.THEIRS))
                .filter(lineage -> ourPlaces.get(lineage).equals(theirPlaces.get(lineage)))
                .toList();
        anchors.addAll(Items.inCommonOrder(common, lists.theirs()));
    }

    /** What makes two additions the same. */
    private record Addition(Identity identity, List<String> code, OptionalInt place) {
        static Addition of(Part part, int place) {
            if (part.identity().exclusive()) {
                return new Addition(part.identity(), List.of(), OptionalInt.empty());
            }
            boolean repeatable = part.role() == Role.COMMENT || Ordering.isStep(part);
            return new Addition(part.identity(), part.code(), repeatable ? OptionalInt.of(place) : OptionalInt.empty());
        }
    }
}
