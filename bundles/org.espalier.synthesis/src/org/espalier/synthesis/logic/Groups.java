package org.espalier.synthesis.logic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds the {@link Group}s among some constraints, by union and find. The solver spends most of its time here. */
final class Groups {
    private final Diagrams diagrams;

    /** For each choice, a lower one of its group, or itself for the lowest. */
    private final int[] leaders;

    private final int[] choiceCounts;
    private final int[] nodeCounts;
    private final Group[] byLeader;

    Groups(Diagrams diagrams, int choiceCount) {
        this.diagrams = diagrams;
        leaders = new int[choiceCount];
        choiceCounts = new int[choiceCount];
        nodeCounts = new int[choiceCount];
        byLeader = new Group[choiceCount];
    }

    /** Takes diagrams that are not false, and in order all choices that they may depend on. The groups are in order too. */
    List<Group> split(int[] diagramNodes, int[] open) {
        int[] nodes = distinctAndUndecided(diagramNodes);
        for (int choice : open) {
            leaders[choice] = choice;
        }
        for (int node : nodes) {
            unite(diagrams.support(node));
        }
        for (int choice : open) {
            choiceCounts[leaderOf(choice)]++;
        }
        for (int node : nodes) {
            nodeCounts[leaderOf(diagrams.support(node)[0])]++;
        }
        List<Group> groups = new ArrayList<>();
        for (int choice : open) {
            int leader = leaderOf(choice);
            if (leader == choice) {
                byLeader[leader] = new Group(new int[choiceCounts[leader]], new int[nodeCounts[leader]]);
                groups.add(byLeader[leader]);
            }
            int[] members = byLeader[leader].choices();
            members[members.length - choiceCounts[leader]--] = choice;
        }
        for (int node : nodes) {
            int leader = leaderOf(diagrams.support(node)[0]);
            int[] members = byLeader[leader].nodes();
            members[members.length - nodeCounts[leader]--] = node;
        }
        return groups;
    }

    private static int[] distinctAndUndecided(int[] nodes) {
        int[] sorted = nodes.clone();
        Arrays.sort(sorted);
        int size = 0;
        for (int node : sorted) {
            if (node != Diagrams.TRUE && (size == 0 || node != sorted[size - 1])) {
                sorted[size++] = node;
            }
        }
        return Arrays.copyOf(sorted, size);
    }

    private void unite(int[] choices) {
        int leader = leaderOf(choices[0]);
        for (int choice : choices) {
            int other = leaderOf(choice);
            leaders[Math.max(leader, other)] = Math.min(leader, other);
            leader = Math.min(leader, other);
        }
    }

    private int leaderOf(int choice) {
        int found = choice;
        while (leaders[found] != found) {
            leaders[found] = leaders[leaders[found]];
            found = leaders[found];
        }
        return found;
    }
}
