package org.espalier.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The members of a family by their indices. While they are numbered consecutively, the list of members is all there
 * is; otherwise there is an open hash table beside it. Removed members are dropped lazily.
 */
final class MemberTable {
    private final List<Model> members = new ArrayList<>();
    private final List<Model> view = Collections.unmodifiableList(members);
    private long firstIndex;
    private Model[] slots;
    private int usedSlots;
    private long removalsSeen;

    Model find(long index) {
        if (slots == null) {
            long offset = index - firstIndex;
            return offset >= 0 && offset < members.size() ? ifExists(members.get((int) offset)) : null;
        }
        for (int slot = slotOf(index); slots[slot] != null; slot = next(slot)) {
            Model member = slots[slot];
            if (member.rank() == 1 && member.index(0) == index) {
                return ifExists(member);
            }
        }
        return null;
    }

    Model find(long[] indices) {
        if (indices.length == 1) {
            return find(indices[0]);
        }
        return slots == null ? null : ifExists(slots[locate(indices)]);
    }

    void add(Model member) {
        if (members.isEmpty() && member.rank() == 1) {
            firstIndex = member.index(0);
        }
        // A long run of additions and removals must not grow the list without bound.
        boolean consecutive = slots == null
                && member.rank() == 1
                && member.index(0) - firstIndex == members.size()
                && member.kernel.structure.removals() == 0;
        members.add(member);
        if (consecutive) {
            return;
        }
        if (slots == null || 2 * Math.max(usedSlots + 1, members.size()) > slots.length) {
            rebuild();
        } else {
            put(member);
        }
    }

    /** The members that exist. The simulation's count of removals tells whether any may have gone. */
    List<Model> inOrder(long removals) {
        if (removals != removalsSeen) {
            removalsSeen = removals;
            if (members.stream().anyMatch(member -> !member.exists())) {
                rebuild();
            }
        }
        return view;
    }

    private void rebuild() {
        members.removeIf(member -> !member.exists());
        // At most a third full, so that many additions pay for the next rebuild.
        slots = new Model[Integer.highestOneBit(3 * members.size() + 2) * 2];
        usedSlots = 0;
        members.forEach(this::put);
    }

    private void put(Model member) {
        int slot = locate(member.indices());
        if (slots[slot] == null) {
            usedSlots++;
        }
        slots[slot] = member;
    }

    /** The slot that holds these indices, or the free one where they belong. */
    private int locate(long[] indices) {
        long hash = 0;
        for (long index : indices) {
            hash = hash * 0x2545F4914F6CDD1DL + index;
        }
        int slot = slotOf(hash);
        while (slots[slot] != null && !Arrays.equals(slots[slot].indices(), indices)) {
            slot = next(slot);
        }
        return slot;
    }

    private int slotOf(long hash) {
        return (int) (hash * 0x9E3779B97F4A7C15L >>> 32) & slots.length - 1;
    }

    private int next(int slot) {
        return slot + 1 & slots.length - 1;
    }

    private static Model ifExists(Model member) {
        return member != null && member.exists() ? member : null;
    }
}
