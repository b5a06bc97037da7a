package org.espalier.synthesis.logic;

import java.util.Arrays;

/**
 * Choices that constraints tie to one another and to no others.
 *
 * @param choices their numbers, in order
 * @param nodes the constraints' diagrams, in order; none for a choice that is free
 */
record Group(int[] choices, int[] nodes) {
    @Override
    public boolean equals(Object other) {
        return other instanceof Group group && choices[0] == group.choices[0] && Arrays.equals(nodes, group.nodes);
    }

    @Override
    public int hashCode() {
        return 1_000_003 * choices[0] + Arrays.hashCode(nodes);
    }
}
