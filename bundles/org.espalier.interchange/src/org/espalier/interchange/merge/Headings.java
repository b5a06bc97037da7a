package org.espalier.interchange.merge;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.espalier.interchange.parts.Margins;

/**
 * Keeps a comment that heads several members from being doubled. It belongs to the first of them, so when both sides
 * add a member right below it, each of the two new members has it.
 */
final class Headings {
    private final Set<List<String>> handedOn = new HashSet<>();
    private final Set<List<String>> written = new HashSet<>();

    Headings(Roster roster) {
        for (Lineage lineage : roster.list(Version.BASE)) {
            List<String> heading = headingIn(lineage, Version.BASE);
            if (!heading.isEmpty()
                    && Version.SIDES.stream().allMatch(side -> isHandedOn(heading, lineage, side, roster))) {
                handedOn.add(heading);
            }
        }
    }

    String unlessRepeated(Lineage lineage, String heading) {
        List<String> words = Margins.words(heading);
        boolean repeated = !lineage.isIn(Version.BASE) && handedOn.contains(words) && !written.add(words);
        return repeated ? "" : heading;
    }

    private static boolean isHandedOn(List<String> heading, Lineage from, Version side, Roster roster) {
        return !headingIn(from, side).equals(heading)
                && roster.list(side).stream()
                                .filter(other -> headingIn(other, side).equals(heading))
                                .count()
                        == 1;
    }

    private static List<String> headingIn(Lineage lineage, Version version) {
        return lineage.in(version)
                .map(part -> Margins.words(part.margins().heading()))
                .orElse(List.of());
    }
}
