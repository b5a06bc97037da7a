package org.espalier.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The box of indices that a family's members span, and the places in it that are next to one another. */
final class Grid {
    private final long[] lowest;
    private final long[] highest;

    Grid(List<Model> members) {
        int rank = members.isEmpty() ? 0 : members.get(0).rank();
        lowest = new long[rank];
        highest = new long[rank];
        Arrays.fill(lowest, Long.MAX_VALUE);
        Arrays.fill(highest, Long.MIN_VALUE);
        for (Model member : members) {
            if (member.rank() != rank) {
                throw new ModelException("neighbors need the same number of indices, unlike '" + member.name() + "'");
            }
            for (int axis = 0; axis < rank; axis++) {
                lowest[axis] = Math.min(lowest[axis], member.index(axis));
                highest[axis] = Math.max(highest[axis], member.index(axis));
            }
        }
    }

    /** The places around a centre. On a small wrapped grid they may repeat, and include the centre. */
    List<long[]> neighbors(long[] centre, Neighborhood neighborhood) {
        List<long[]> places = new ArrayList<>();
        if (neighborhood.shape == Neighborhood.Shape.HYPERCUBE) {
            flipBits(centre, places);
        } else {
            walk(centre.clone(), 0, neighborhood.radius, neighborhood, places);
        }
        return places;
    }

    private void flipBits(long[] centre, List<long[]> places) {
        for (int axis = 0; axis < centre.length; axis++) {
            int bits = Long.SIZE - Long.numberOfLeadingZeros(highest[axis] | lowest[axis]);
            for (int bit = 0; bit < bits; bit++) {
                long[] place = centre.clone();
                place[axis] ^= 1L << bit;
                places.add(place);
            }
        }
    }

    private void walk(long[] place, int axis, long reach, Neighborhood neighborhood, List<long[]> places) {
        if (axis == place.length) {
            places.add(place.clone());
            return;
        }
        long centre = place[axis];
        long extent = highest[axis] - lowest[axis] + 1;
        long farthest = Math.min(reach, extent - 1);
        for (long step = -farthest; step <= farthest; step++) {
            place[axis] = neighborhood.wraps
                    ? lowest[axis] + Math.floorMod(centre + step - lowest[axis], extent)
                    : centre + step;
            long left = neighborhood.shape == Neighborhood.Shape.MOORE ? reach : reach - Math.abs(step);
            walk(place, axis + 1, left, neighborhood, places);
        }
        place[axis] = centre;
    }
}
