package org.espalier.interchange.merge;

import java.util.List;

/** One of the three inputs of a merge. */
enum Version {
    BASE,
    OURS,
    THEIRS;

    static final List<Version> SIDES = List.of(OURS, THEIRS);

    Version otherSide() {
        return this == OURS ? THEIRS : OURS;
    }
}
