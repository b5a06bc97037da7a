package org.espalier.interchange.parts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.Sequence;
import org.eclipse.jgit.diff.SequenceComparator;

/** A list that JGit's diff and merge algorithms can work on. */
public final class Items<T> extends Sequence {
    private final List<T> list;

    public Items(List<T> list) {
        this.list = list;
    }

    public static <T> SequenceComparator<Items<T>> byEquality() {
        return new SequenceComparator<>() {
            @Override
            public boolean equals(Items<T> one, int index, Items<T> other, int otherIndex) {
                return one.list.get(index).equals(other.list.get(otherIndex));
            }

            @Override
            public int hash(Items<T> items, int index) {
                return items.list.get(index).hashCode();
            }
        };
    }

    /** The edits that turn the one list into the other. */
    public static <T> List<Edit> edits(List<T> before, List<T> after) {
        return new BoundedDiff().diff(byEquality(), new Items<>(before), new Items<>(after));
    }

    /** The most items that two lists have in the same order. No item may occur twice in a list. */
    public static <T> List<T> inCommonOrder(List<T> one, List<T> other) {
        Map<T, Integer> places = new HashMap<>();
        other.forEach(item -> places.put(item, places.size()));
        // Patience sorting: the chains' last places rise with their lengths.
        NavigableMap<Integer, T> chainEnds = new TreeMap<>();
        Map<T, T> predecessors = new HashMap<>();
        for (T item : one) {
            Integer place = places.get(item);
            if (place != null) {
                Optional.ofNullable(chainEnds.lowerKey(place))
                        .ifPresent(lower -> predecessors.put(item, chainEnds.get(lower)));
                Optional.ofNullable(chainEnds.higherKey(place)).ifPresent(chainEnds::remove);
                chainEnds.put(place, item);
            }
        }
        List<T> chain = new ArrayList<>();
        T last = chainEnds.isEmpty() ? null : chainEnds.lastEntry().getValue();
        for (T item = last; item != null; item = predecessors.get(item)) {
            chain.add(item);
        }
        Collections.reverse(chain);
        return chain;
    }

    public List<T> slice(int from, int to) {
        return list.subList(from, to);
    }

    @Override
    public int size() {
        return list.size();
    }
}
