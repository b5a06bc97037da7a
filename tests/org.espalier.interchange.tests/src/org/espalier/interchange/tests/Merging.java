package org.espalier.interchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import org.espalier.interchange.merge.Merged;
import org.espalier.interchange.merge.ModelMerge;
import org.espalier.interchange.merge.Versions;

/** A merge under test. Each check is also made with the sides swapped. */
record Merging(String base, String ours, String theirs) {

    static Merging of(String base) {
        return new Merging(base, base, base);
    }

    Merging ours(String... replacements) {
        return new Merging(base, Texts.edit(ours, replacements), theirs);
    }

    Merging theirs(String... replacements) {
        return new Merging(base, ours, Texts.edit(theirs, replacements));
    }

    Merged result() {
        return ModelMerge.of(new Versions<>(base, ours, theirs), ModelMerge.USUAL_MARKER_SIZE);
    }

    Merging swapped() {
        return new Merging(base, theirs, ours);
    }

    /** The result is the base with these replacements. */
    void gives(String... replacements) {
        assertEquals(new Merged(Texts.edit(base, replacements), List.of(), Merged.Method.BY_STRUCTURE), result());
        Merged swapped = swapped().result();
        assertEquals(List.of(), swapped.conflictLines(), swapped.text());
        assertEquals(Merged.Method.BY_STRUCTURE, swapped.method());
    }

    /** The edits conflict, and each side of the conflict is that side's file. */
    void conflicts() {
        for (Merging merging : List.of(this, swapped())) {
            Merged merged = merging.result();
            assertNotEquals(List.of(), merged.conflictLines(), merged.text());
            assertEquals(merging.ours, Texts.resolve(merged.text(), true));
            assertEquals(merging.theirs, Texts.resolve(merged.text(), false));
        }
    }
}
