package org.espalier.interchange.diff;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.espalier.interchange.parts.Lead;
import org.espalier.interchange.parts.Matching;
import org.espalier.interchange.parts.Part;
import org.espalier.interchange.parts.Role;
import org.espalier.model.devs.Connection;
import org.espalier.model.devs.DevsFile;
import org.espalier.model.expressions.Block;

/** The structural differences between two versions of a model file. Layout makes none. */
public final class ModelDiff {
    /** A chain of renames, each of which only shows by the one before, is followed so far. */
    private static final int MOST_LOOKS = 20;

    private final Renames known;
    private final Renames found;

    /** What differs inside one member: its own properties, and the members that it holds. */
    private record Findings(List<String> properties, List<Change> members) {
        Findings() {
            this(new ArrayList<>(), new ArrayList<>());
        }
    }

    private ModelDiff(Renames known, Renames found) {
        this.known = known;
        this.found = found;
    }

    /** The changes in the order of the text, or nothing if a version has a syntax error. */
    public static Optional<List<Change>> between(String before, String after) {
        return Part.parse(before).flatMap(earlier -> Part.parse(after).map(later -> between(earlier, later)));
    }

    public static boolean canRead(String text) {
        return Part.parse(text).isPresent();
    }

    /** Each look knows the renames that the last one found. So it finds more, and leaves out the uses that follow. */
    private static List<Change> between(Part earlier, Part later) {
        Renames known = new Renames(later);
        for (int look = 1; ; look++) {
            Renames found = new Renames(later);
            List<Change> changes = new ModelDiff(known, found).compareFiles(earlier, later);
            if (found.size() <= known.size() || look == MOST_LOOKS) {
                return changes;
            }
            known = found;
        }
    }

    private List<Change> compareFiles(Part earlier, Part later) {
        Findings findings = new Findings();
        compareLists(earlier.children(), later.children(), findings);
        return findings.members();
    }

    private void compareLists(List<Part> before, List<Part> after, Findings findings) {
        Matching matching = new Matching(before, after, known::explainButForName);
        Deque<Part> removed = new ArrayDeque<>(before);
        removed.removeIf(earlier -> matching.successor(earlier).isPresent());
        int[] steadyOffsets = steadyOffsets(matching, after);
        for (int index = 0; index < after.size(); index++) {
            while (!removed.isEmpty() && removed.peek().start() < steadyOffsets[index]) {
                reportAlone(removed.poll(), Change.Kind.REMOVED, findings);
            }
            Part later = after.get(index);
            Optional<Part> earlier = matching.predecessor(later);
            if (earlier.isEmpty()) {
                reportAlone(later, Change.Kind.ADDED, findings);
                continue;
            }
            if (matching.isMoved(earlier.get()) && isListed(later)) {
                String place = Nouns.title(later) + ", now " + Nouns.placeAmong(after, index);
                findings.members().add(change(Change.Kind.REORDERED, earlier.get(), later, place.strip(), List.of()));
            }
            compareParts(earlier.get(), later, findings);
        }
        removed.forEach(earlier -> reportAlone(earlier, Change.Kind.REMOVED, findings));
        compareLeads(before, after, matching, findings);
    }

    /** For each later part, where the first from there on that has stayed in its place was in the earlier text. */
    private static int[] steadyOffsets(Matching matching, List<Part> after) {
        int[] offsets = new int[after.size()];
        int next = Integer.MAX_VALUE;
        for (int index = after.size() - 1; index >= 0; index--) {
            next = matching.predecessor(after.get(index))
                    .filter(earlier -> !matching.isMoved(earlier))
                    .map(Part::start)
                    .orElse(next);
            offsets[index] = next;
        }
        return offsets;
    }

    private void compareParts(Part earlier, Part later, Findings findings) {
        if (earlier.saysTheSameAs(later)) {
            return;
        }
        if (!isListed(later)) {
            compareInside(earlier, later, findings);
        } else if (earlier.isSameKind(later)) {
            compareMembers(earlier, later).ifPresent(findings.members()::add);
        } else {
            reportAlone(earlier, Change.Kind.REMOVED, findings);
            reportAlone(later, Change.Kind.ADDED, findings);
        }
    }

    private Optional<Change> compareMembers(Part earlier, Part later) {
        Findings findings = new Findings();
        boolean renamed = !earlier.name().equals(later.name());
        if (renamed) {
            found.add(earlier, later);
        }
        boolean whole = later.children().isEmpty() || earlier.children().isEmpty() || later.isMember(Connection.class);
        if (whole && !known.explain(earlier, later)) {
            Change.Kind kind = known.changesEnds(earlier, later) ? Change.Kind.MOVED : Change.Kind.CHANGED;
            return Optional.of(change(kind, earlier, later, Nouns.rewriting(earlier, later), List.of()));
        } else if (whole) {
            compareComments(earlier, later, true, findings);
        } else {
            compareInside(earlier, later, findings);
        }
        List<String> details = new ArrayList<>(new LinkedHashSet<>(findings.properties()));
        if (!renamed && details.isEmpty() && findings.members().isEmpty()) {
            return Optional.empty();
        }
        Change.Kind kind =
                renamed ? Change.Kind.RENAMED : details.isEmpty() ? Change.Kind.ENCLOSES : Change.Kind.CHANGED;
        details.add(0, renamed ? earlier.name().orElseThrow() + " to " + Nouns.title(later) : Nouns.title(later));
        details.removeIf(String::isEmpty);
        return Optional.of(change(kind, earlier, later, String.join(", ", details), findings.members()));
    }

    private void compareInside(Part earlier, Part later, Findings findings) {
        boolean divisible = !earlier.children().isEmpty() && !later.children().isEmpty() && earlier.isSameKind(later);
        if (divisible) {
            compareLists(earlier.children(), later.children(), findings);
        } else if (!known.explain(earlier, later) && !Nouns.isName(later) && later.role() != Role.OPENING) {
            findings.properties().add(Nouns.property(later) + " " + Excerpts.fromTo(earlier.value(), later.value()));
        }
        compareComments(earlier, later, !divisible, findings);
    }

    private static void compareComments(Part earlier, Part later, boolean alsoInside, Findings findings) {
        if (!earlier.margins().commentWords().equals(later.margins().commentWords())
                || alsoInside && !earlier.comments().equals(later.comments())) {
            findings.properties().add("comment");
        }
    }

    private static void compareLeads(List<Part> before, List<Part> after, Matching matching, Findings findings) {
        for (Lead lead : Lead.values()) {
            Optional<Part> earlier = lead.among(before);
            Optional<Part> later = lead.among(after);
            if (earlier.isPresent()
                    && later.isPresent()
                    && !matching.successor(earlier.get()).equals(later)) {
                findings.properties()
                        .add(Nouns.of(lead) + " "
                                + Excerpts.fromTo(Nouns.title(earlier.get()), Nouns.title(later.get())));
            }
        }
    }

    /** Reports a part that only one version has. */
    private static void reportAlone(Part part, Change.Kind kind, Findings findings) {
        boolean added = kind == Change.Kind.ADDED;
        if (isListed(part)) {
            Optional<Change.Span> span = Change.Span.of(part);
            Optional<Change.Span> none = Optional.empty();
            findings.members()
                    .add(new Change(
                            kind,
                            Nouns.noun(part),
                            Nouns.summary(part),
                            added ? none : span,
                            added ? span : none,
                            List.of()));
        } else if (part.role() == Role.CLAUSE && !(part.element().orElse(null) instanceof Block)) {
            findings.properties().add((added ? "now with " : "no longer with ") + Nouns.setting(part));
        } else {
            part.children().forEach(child -> reportAlone(child, kind, findings));
        }
    }

    /** Whether a part's changes get a line of their own. */
    private static boolean isListed(Part part) {
        return part.role() == Role.MEMBER
                || part.role() == Role.COMMENT
                || part.role() == Role.CLAUSE && part.origin().owner() instanceof DevsFile;
    }

    private static Change change(Change.Kind kind, Part earlier, Part later, String detail, List<Change> inside) {
        return new Change(kind, Nouns.noun(later), detail, Change.Span.of(earlier), Change.Span.of(later), inside);
    }
}
