package org.espalier.interchange.merge;

import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.espalier.interchange.parts.Identity;
import org.espalier.interchange.parts.Lead;
import org.espalier.interchange.parts.Part;

/** Finds the parts of a list about whose presence or place the two sides disagree, and contests them. */
final class Disputes {
    private final Roster roster;
    private final Map<Lineage, Set<Ordering.Series>> series = new LinkedHashMap<>();

    private Disputes(Roster roster) {
        this.roster = roster;
        for (Version version : Version.values()) {
            for (Lineage lineage : roster.list(version)) {
                series.computeIfAbsent(lineage, unused -> new HashSet<>())
                        .addAll(Ordering.seriesOf(lineage.in(version).orElseThrow()));
            }
        }
    }

    static void contestIn(Roster roster) {
        Disputes disputes = new Disputes(roster);
        disputes.series.keySet().stream().filter(disputes::isDisputed).forEach(Lineage::contest);
        disputes.contestNamesakes();
        List<Replacement> replacements = Replacement.in(roster);
        replacements.stream().filter(Replacement::meetsRemoval).forEach(Replacement::contest);
        disputes.listsBySeries().forEach(disputes::contestOrder);
        Stream.of(Lead.values()).forEach(disputes::contestFirst);
        Replacement.widenConflicts(replacements);
    }

    private boolean isDisputed(Lineage lineage) {
        boolean ordered = !series.get(lineage).isEmpty();
        for (Version side : Version.SIDES) {
            if (lineage.isRemovedBy(side.otherSide())) {
                return lineage.isEditedBy(side) || lineage.isMovedBy(side) && ordered;
            }
        }
        boolean placedApart =
                lineage.isPlacedBy(Version.OURS) && lineage.isPlacedBy(Version.THEIRS) && !roster.isAnchor(lineage);
        if (placedApart && !lineage.isIn(Version.BASE)) {
            Part ours = lineage.in(Version.OURS).orElseThrow();
            return ordered || !ours.saysTheSameAs(lineage.in(Version.THEIRS).orElseThrow());
        }
        return placedApart;
    }

    /** Each side has given the same name to another part, at least one of them by renaming. */
    private void contestNamesakes() {
        Map<Identity, Lineage> ours = newIdentities(Version.OURS);
        newIdentities(Version.THEIRS).forEach((identity, their) -> {
            Lineage our = ours.getOrDefault(identity, their);
            if (our != their) {
                our.contest();
                their.contest();
            }
        });
    }

    private Map<Identity, Lineage> newIdentities(Version side) {
        Map<Identity, Lineage> found = new HashMap<>();
        for (Lineage lineage : roster.list(side)) {
            Identity identity = lineage.in(side).orElseThrow().identity();
            if (identity.exclusive()
                    && !lineage.in(Version.BASE).map(Part::identity).equals(Optional.of(identity))) {
                found.put(identity, lineage);
            }
        }
        return found;
    }

    private Collection<Versions<List<Lineage>>> listsBySeries() {
        Map<Ordering.Series, Versions<List<Lineage>>> lists = new HashMap<>();
        for (Version side : Version.SIDES) {
            for (Lineage lineage : roster.list(side)) {
                for (Ordering.Series one : series.get(lineage)) {
                    lists.computeIfAbsent(one, unused -> Versions.of(version -> new ArrayList<>()))
                            .get(side)
                            .add(lineage);
                }
            }
        }
        return lists.values();
    }

    /** Two parts of a series conflict if each side placed one, and the sides do not settle which comes first. */
    private void contestOrder(Versions<List<Lineage>> lists) {
        Versions<Map<Lineage, Integer>> places = lists.map(list -> Roster.places(list, roster::isAnchor));
        Versions<List<Lineage>> placed = Versions.of(side -> lists.get(side).stream()
                .filter(lineage -> lineage.isPlacedBy(side) && !roster.isAnchor(lineage))
                .toList());
        for (Version side : Version.SIDES) {
            RangeSet<Integer> rivals = TreeRangeSet.create();
            placed.get(side.otherSide()).forEach(rival -> rivals.add(path(rival, places)));
            placed.get(side).stream()
                    .filter(lineage -> rivals.intersects(path(lineage, places)))
                    .forEach(Lineage::contest);
        }
    }

    /** The places from where one side has a part to where the other has. */
    private static Range<Integer> path(Lineage lineage, Versions<Map<Lineage, Integer>> places) {
        return Range.encloseAll(Version.SIDES.stream()
                .filter(lineage::isIn)
                .map(side -> places.get(side).get(lineage))
                .toList());
    }

    /** The initial phase and the root entity must be those that the sides chose, and not follow from the merge. */
    private void contestFirst(Lead lead) {
        Predicate<Lineage> isCandidate = lineage -> lead.isCandidate(lineage.sample());
        Versions<Optional<Lineage>> first = Versions.of(
                version -> roster.list(version).stream().filter(isCandidate).findFirst());
        if (first.stream().allMatch(Optional::isEmpty)) {
            return;
        }
        Optional<Optional<Lineage>> chosen = first.prevailingSide().map(first::get);
        boolean respected = chosen.isPresent()
                && Version.SIDES.stream()
                        .allMatch(side -> Weave.of(roster, side).stream()
                                .filter(isCandidate)
                                .findFirst()
                                .equals(chosen.get()));
        if (!respected) {
            Stream.of(Version.values())
                    .flatMap(version ->
                            roster.list(version).stream().filter(isCandidate).takeWhile(lineage -> !lineage.isSteady()))
                    .forEach(Lineage::contest);
        }
    }
}
