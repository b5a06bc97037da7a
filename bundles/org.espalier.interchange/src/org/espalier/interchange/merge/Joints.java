package org.espalier.interchange.merge;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.espalier.interchange.parts.Margins;
import org.espalier.interchange.parts.Part;
import org.espalier.interchange.parts.Role;
import org.espalier.model.devs.DevsFile;
import org.espalier.model.expressions.Expression;

/**
 * Chooses the white space and the separators between the parts of a merged list. They belong to a pair of neighbours,
 * so a pair that no version has borrows them from the pairs that are most like it.
 */
final class Joints {
    private final Versions<Map<Lineage, Integer>> indices;
    private final Roster roster;
    private final List<Lineage> merged;
    private final Part list;
    private final String lineEnd;

    Joints(Roster roster, List<Lineage> merged, Part list, String lineEnd) {
        this.roster = roster;
        this.merged = merged;
        this.list = list;
        this.lineEnd = lineEnd;
        indices = Versions.of(version -> roster.places(version, lineage -> true));
    }

    String gapBefore(int index) {
        Lineage part = merged.get(index);
        Optional<Lineage> previous = index == 0 ? Optional.empty() : Optional.of(merged.get(index - 1));
        return choose(version -> gap(part, version)
                        .filter(unused -> neighbour(part, version, -1).equals(previous)))
                .or(() ->
                        part.sample().role() == Role.CLOSING ? choose(version -> gap(part, version)) : Optional.empty())
                .or(() -> isStart(previous) ? firstGap(previous) : gapBetween(previous.orElseThrow(), part))
                .orElseGet(() -> isStart(previous) ? "" : isFile() ? lineEnd.repeat(2) : " ");
    }

    String separatorAfter(int index) {
        Lineage part = merged.get(index);
        if (!isSeparable(part) || list.role() != Role.GROUP) {
            return "";
        }
        boolean last = isLast(merged, index);
        return choose(version -> separator(part, version).filter(unused -> isLast(part, version) == last))
                .or(() -> choose(version -> roster.list(version).stream()
                        .filter(other -> isSeparable(other) && isLast(other, version) == last)
                        .findFirst()
                        .flatMap(other -> separator(other, version))))
                .orElse(last || isFile() || list.bracket().equals("{") && !isInExpression() ? "" : ",");
    }

    private Optional<String> firstGap(Optional<Lineage> opening) {
        return choose(version -> roster.list(version).stream()
                .skip(opening.isPresent() ? 1 : 0)
                .findFirst()
                .filter(first -> first.sample().role() != Role.CLOSING)
                .flatMap(first -> gap(first, version)));
    }

    private Optional<String> gapBetween(Lineage previous, Lineage part) {
        Function<Lineage, Optional<String>> gapAfter = one -> choose(version -> neighbour(one, version, 1)
                .filter(next -> next.sample().isSameKind(one.sample()))
                .flatMap(next -> gap(next, version)));
        return (previous.sample().isSameKind(part.sample()) ? gapAfter.apply(previous) : Optional.<String>empty())
                .or(() -> choose(version -> gap(part, version)
                        .filter(gap -> !isStart(neighbour(part, version, -1)) || Margins.lineBreaks(gap) > 0)))
                .or(() -> gapAfter.apply(part));
    }

    /** The value that a side changed, among the versions that have one. */
    private static Optional<String> choose(Function<Version, Optional<String>> value) {
        Versions<Optional<String>> values = Versions.of(value);
        return values.preferChanged().or(values::ours).or(values::theirs).or(values::base);
    }

    private Optional<Lineage> neighbour(Lineage part, Version version, int direction) {
        List<Lineage> parts = roster.list(version);
        return Optional.ofNullable(indices.get(version).get(part))
                .map(index -> index + direction)
                .filter(index -> index >= 0 && index < parts.size())
                .map(parts::get);
    }

    private boolean isLast(Lineage part, Version version) {
        return isLast(roster.list(version), indices.get(version).get(part));
    }

    private static boolean isLast(List<Lineage> parts, int index) {
        return parts.subList(index + 1, parts.size()).stream().noneMatch(Joints::isSeparable);
    }

    private static boolean isSeparable(Lineage part) {
        Role role = part.sample().role();
        return role == Role.MEMBER || role == Role.CLAUSE || role == Role.GROUP;
    }

    private static boolean isStart(Optional<Lineage> previous) {
        return previous.isEmpty() || previous.get().sample().role() == Role.OPENING;
    }

    private boolean isFile() {
        return list.origin().owner() instanceof DevsFile && list.role() == Role.GROUP;
    }

    private boolean isInExpression() {
        return list.origin().owner() instanceof Expression;
    }

    private static Optional<String> gap(Lineage part, Version version) {
        return part.in(version).map(found -> found.margins().gap());
    }

    private static Optional<String> separator(Lineage part, Version version) {
        return part.in(version).map(found -> found.margins().separator());
    }
}
