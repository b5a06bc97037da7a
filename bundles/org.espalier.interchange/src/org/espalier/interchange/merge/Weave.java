package org.espalier.interchange.merge;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.espalier.interchange.parts.Part;
import org.espalier.interchange.parts.Role;

/** Puts the parts of a merged list in order: between two anchors, what the one side put there, and then the other's. */
final class Weave {
    private final Roster roster;
    private final Version favoured;
    private final List<Lineage> woven = new ArrayList<>();

    private Weave(Roster roster, Version favoured) {
        this.roster = roster;
        this.favoured = favoured;
    }

    static List<Lineage> of(Roster roster, Version favoured) {
        Weave weave = new Weave(roster, favoured);
        List<List<Lineage>> ours = weave.runs(Version.OURS);
        List<List<Lineage>> theirs = weave.runs(Version.THEIRS);
        Iterator<Lineage> anchors =
                roster.list(Version.OURS).stream().filter(roster::isAnchor).iterator();
        Optional<Part> previous = Optional.empty();
        for (int index = 0; index < ours.size(); index++) {
            weave.interleave(ours.get(index), theirs.get(index), previous);
            if (anchors.hasNext()) {
                Lineage anchor = anchors.next();
                weave.woven.add(anchor);
                previous = Optional.of(anchor.sample());
            }
        }
        return weave.woven;
    }

    /** What a side contributes before, between and after the anchors. */
    private List<List<Lineage>> runs(Version side) {
        List<List<Lineage>> runs = new ArrayList<>();
        runs.add(new ArrayList<>());
        for (Lineage lineage : roster.list(side)) {
            if (roster.isAnchor(lineage)) {
                runs.add(new ArrayList<>());
            } else if (lineage.isContested() || contributes(side, lineage)) {
                runs.get(runs.size() - 1).add(lineage);
            }
        }
        return runs;
    }

    private static boolean contributes(Version side, Lineage lineage) {
        boolean alreadyOurs = side == Version.THEIRS && lineage.isPlacedBy(Version.OURS);
        return lineage.isPlacedBy(side) && !lineage.isRemovedBy(side.otherSide()) && !alreadyOurs;
    }

    private void interleave(List<Lineage> ourRun, List<Lineage> theirRun, Optional<Part> previous) {
        // A new component goes with the components above it, before a new coupling, whichever side it is from.
        boolean theirsLead = continues(theirRun, previous) && !continues(ourRun, previous);
        int our = 0;
        int their = 0;
        while (our < ourRun.size() || their < theirRun.size()) {
            int difference = Integer.compare(urgency(ourRun, our), urgency(theirRun, their));
            if (difference < 0 || difference == 0 && !theirsLead) {
                add(ourRun.get(our++), Version.OURS);
            } else {
                add(theirRun.get(their++), Version.THEIRS);
            }
        }
    }

    private static boolean continues(List<Lineage> run, Optional<Part> previous) {
        return !run.isEmpty()
                && previous.filter(run.get(0).sample()::isSameKind).isPresent();
    }

    /** Lower comes first. Contested parts wait, so that the two sides' meet in one conflict. */
    private static int urgency(List<Lineage> run, int from) {
        if (from == run.size()) {
            return Integer.MAX_VALUE;
        }
        Lineage next = run.subList(from, run.size()).stream()
                .filter(lineage -> lineage.sample().role() != Role.COMMENT)
                .findFirst()
                .orElse(run.get(from));
        return 2 * Ordering.rank(next.sample()) + (next.isContested() ? 1 : 0);
    }

    private void add(Lineage lineage, Version side) {
        if (!lineage.isContested() || side == favoured) {
            woven.add(lineage);
        }
    }
}
