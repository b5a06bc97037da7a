package org.espalier.interchange.merge;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.espalier.interchange.parts.Part;

/** One part of a list through the three versions, any of which may lack it. */
final class Lineage {
    private final Map<Version, Part> parts = new EnumMap<>(Version.class);
    private final Set<Version> movers = EnumSet.noneOf(Version.class);
    private boolean contested;

    void put(Version version, Part part) {
        parts.put(version, part);
    }

    Optional<Part> in(Version version) {
        return Optional.ofNullable(parts.get(version));
    }

    boolean isIn(Version version) {
        return parts.containsKey(version);
    }

    /** Any of its versions, to tell its kind by. */
    Part sample() {
        return parts.values().iterator().next();
    }

    void markMovedBy(Version side) {
        movers.add(side);
    }

    boolean isMovedBy(Version side) {
        return movers.contains(side);
    }

    /** Whether a side chose its place, by adding it or by moving it. */
    boolean isPlacedBy(Version side) {
        return isIn(side) && (!isIn(Version.BASE) || isMovedBy(side));
    }

    boolean isRemovedBy(Version side) {
        return isIn(Version.BASE) && !isIn(side);
    }

    boolean isEditedBy(Version side) {
        return isIn(Version.BASE) && isIn(side) && !parts.get(side).saysTheSameAs(parts.get(Version.BASE));
    }

    /** Whether all versions have it in the same place. */
    boolean isSteady() {
        return parts.size() == Version.values().length && movers.isEmpty();
    }

    /** Leaves it to the user. Each side of the conflict then has it as, and where, that side had it. */
    void contest() {
        contested = true;
    }

    boolean isContested() {
        return contested;
    }
}
