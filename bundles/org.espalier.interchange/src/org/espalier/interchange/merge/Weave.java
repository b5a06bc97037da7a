package org.espalier.interchange.merge;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.espalier.interchange.parts.Part;
import org.espalier.interchange.parts.Role;

/** Puts the parts of a merged list in order: between two anchors, what the one side put there, and then the other's. */
final class Weave {
    /** Contested parts wait, so that the two sides' meet in one conflict. */
    private static final Comparator<Item> URGENCY = Comparator.comparingInt((Item item) -> Ordering.rank(item.part()))
            .thenComparing(item -> item.lineage().isContested())
            .thenComparingInt(Item::behind);

    private final Roster roster;
    private final Version favoured;
    private final List<Lineage> woven = new ArrayList<>();

    /**
     * A part as one side contributes it.
     *
     * @param behind the base's index of the last part before it that the side left in place, even if the other did not
     */
    private record Item(Lineage lineage, Version side, int behind) {
        Part part() {
            return lineage.sample();
        }
    }

    /** A free comment goes where the code below it goes. */
    private record Turn(Item item, Item code) {}

    private Weave(Roster roster, Version favoured) {
        this.roster = roster;
        this.favoured = favoured;
    }

    static List<Lineage> of(Roster roster, Version favoured) {
        Weave weave = new Weave(roster, favoured);
        List<List<Item>> ours = weave.runs(Version.OURS);
        List<List<Item>> theirs = weave.runs(Version.THEIRS);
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
    private List<List<Item>> runs(Version side) {
        Map<Lineage, Integer> baseIndices = roster.places(Version.BASE, lineage -> true);
        List<List<Item>> runs = new ArrayList<>();
        runs.add(new ArrayList<>());
        int behind = -1;
        for (Lineage lineage : roster.list(side)) {
            if (roster.isAnchor(lineage)) {
                runs.add(new ArrayList<>());
            } else if (lineage.isContested() || contributes(side, lineage)) {
                runs.get(runs.size() - 1).add(new Item(lineage, side, behind));
            }
            behind = lineage.isPlacedBy(side) ? behind : baseIndices.get(lineage);
        }
        return runs;
    }

    private static boolean contributes(Version side, Lineage lineage) {
        boolean alreadyOurs = side == Version.THEIRS && lineage.isPlacedBy(Version.OURS);
        return lineage.isPlacedBy(side) && !lineage.isRemovedBy(side.otherSide()) && !alreadyOurs;
    }

    private void interleave(List<Item> ourRun, List<Item> theirRun, Optional<Part> previous) {
        // A new component goes with the components above it, before a new coupling, whichever side it is from.
        boolean theirsLead = continues(theirRun, previous) && !continues(ourRun, previous);
        Deque<Turn> leading = turnsOf(theirsLead ? theirRun : ourRun);
        Deque<Turn> following = turnsOf(theirsLead ? ourRun : theirRun);
        while (!leading.isEmpty() || !following.isEmpty()) {
            boolean overtakes = leading.isEmpty()
                    || !following.isEmpty()
                            && URGENCY.compare(
                                            following.peek().code(),
                                            leading.peek().code())
                                    < 0;
            Item item = (overtakes ? following : leading).remove().item();
            if (!item.lineage().isContested() || item.side() == favoured) {
                woven.add(item.lineage());
            }
        }
    }

    private static boolean continues(List<Item> run, Optional<Part> previous) {
        return !run.isEmpty() && previous.filter(run.get(0).part()::isSameKind).isPresent();
    }

    private static Deque<Turn> turnsOf(List<Item> run) {
        Deque<Turn> turns = new ArrayDeque<>();
        Optional<Item> code = Optional.empty();
        for (Item item : Lists.reverse(run)) {
            code = item.part().role() == Role.COMMENT ? code : Optional.of(item);
            turns.push(new Turn(item, code.orElse(item)));
        }
        return turns;
    }
}
