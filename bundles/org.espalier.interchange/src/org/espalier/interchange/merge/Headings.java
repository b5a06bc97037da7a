package org.espalier.interchange.merge;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.espalier.interchange.parts.Margins;

/**
 * Keeps a comment that heads several members from being doubled. It belongs to the first of them, so when both sides
 * add a member right below it, each of the two new members has it.
 */
final class Headings {
    private final Set<List<String>> handedOn = new HashSet<>();
    private final Set<List<String>> written = new HashSet<>();

    Headings(Roster roster) {
        Versions<Map<List<String>, List<Lineage>>> bearers = Versions.of(version ->
                roster.list(version).stream().collect(Collectors.groupingBy(lineage -> headingIn(lineage, version))));
        bearers.base().forEach((heading, earlier) -> {
            if (Version.SIDES.stream()
                    .map(side -> bearers.get(side).getOrDefault(heading, List.of()))
                    .allMatch(later -> later.size() == 1 && !earlier.contains(later.get(0)))) {
                handedOn.add(heading);
            }
        });
    }

    String unlessRepeated(Lineage lineage, String heading) {
        List<String> words = Margins.words(heading);
        boolean repeated = !lineage.isIn(Version.BASE) && handedOn.contains(words) && !written.add(words);
        return repeated ? "" : heading;
    }

    private static List<String> headingIn(Lineage lineage, Version version) {
        return lineage.in(version)
                .map(part -> Margins.words(part.margins().heading()))
                .orElse(List.of());
    }
}
