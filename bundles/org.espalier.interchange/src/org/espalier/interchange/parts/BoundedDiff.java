package org.espalier.interchange.parts;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jgit.diff.DiffAlgorithm;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.EditList;
import org.eclipse.jgit.diff.HistogramDiff;
import org.eclipse.jgit.diff.Sequence;
import org.eclipse.jgit.diff.SequenceComparator;
import org.eclipse.jgit.diff.Subsequence;
import org.eclipse.jgit.diff.SubsequenceComparator;

/**
 * JGit's histogram diff, whose time may grow with the square of the input, held to a time in proportion. Long sequences
 * are first cut at the items that each has once, as in a patience diff. A piece that is still too much work counts as
 * replaced.
 */
public final class BoundedDiff extends DiffAlgorithm {
    private static final int LONGEST_UNCUT = 1000;
    private static final long MOST_COMPARISONS = 10_000_000;
    private static final int REPEATED = -1;

    @Override
    public <S extends Sequence> EditList diffNonCommon(SequenceComparator<? super S> items, S before, S after) {
        EditList edits = new EditList();
        int fromA = 0;
        int fromB = 0;
        if (Math.max(before.size(), after.size()) > LONGEST_UNCUT) {
            Map<Integer, Integer> origins = originsOfUnique(items, before, after);
            List<Integer> places = List.copyOf(origins.keySet());
            for (int place :
                    Items.inCommonOrder(places, places.stream().sorted().toList())) {
                edits.addAll(editsWithin(new Edit(fromA, origins.get(place), fromB, place), items, before, after));
                fromA = origins.get(place) + 1;
                fromB = place + 1;
            }
        }
        edits.addAll(editsWithin(new Edit(fromA, before.size(), fromB, after.size()), items, before, after));
        return edits;
    }

    /** From the later index of each item that both have once to its earlier, in the order of that. */
    private static <S extends Sequence> Map<Integer, Integer> originsOfUnique(
            SequenceComparator<? super S> items, S before, S after) {
        Map<Integer, Integer> later = indicesByHash(items, after);
        Map<Integer, Integer> origins = new LinkedHashMap<>();
        indicesByHash(items, before).forEach((hash, origin) -> {
            int place = later.getOrDefault(hash, REPEATED);
            if (origin != REPEATED && place != REPEATED && items.equals(before, origin, after, place)) {
                origins.put(place, origin);
            }
        });
        return origins;
    }

    private static <S extends Sequence> Map<Integer, Integer> indicesByHash(
            SequenceComparator<? super S> items, S sequence) {
        Map<Integer, Integer> indices = new LinkedHashMap<>();
        for (int index = 0; index < sequence.size(); index++) {
            indices.merge(items.hash(sequence, index), index, (first, second) -> REPEATED);
        }
        return indices;
    }

    private static <S extends Sequence> EditList editsWithin(
            Edit piece, SequenceComparator<? super S> items, S before, S after) {
        Subsequence<S> earlier = Subsequence.a(before, piece);
        Subsequence<S> later = Subsequence.b(after, piece);
        try {
            return Subsequence.toBase(
                    new HistogramDiff().diff(new SubsequenceComparator<S>(new Counting<>(items)), earlier, later),
                    earlier,
                    later);
        } catch (TooMuchWork e) {
            return EditList.singleton(piece);
        }
    }

    private static final class TooMuchWork extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private static final class Counting<S extends Sequence> extends SequenceComparator<S> {
        private final SequenceComparator<? super S> items;
        private long comparisons;

        Counting(SequenceComparator<? super S> items) {
            this.items = items;
        }

        @Override
        public boolean equals(S one, int index, S other, int otherIndex) {
            if (++comparisons > MOST_COMPARISONS) {
                throw new TooMuchWork();
            }
            return items.equals(one, index, other, otherIndex);
        }

        @Override
        public int hash(S sequence, int index) {
            return items.hash(sequence, index);
        }
    }
}
