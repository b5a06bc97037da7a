package org.espalier.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.espalier.engine.store.EventQueue;
import org.espalier.engine.store.IdList;
import org.espalier.engine.store.IdSet;
import org.junit.jupiter.api.Test;

/** The engine's own data structures against the JDK's. */
class StoreTest {
    private final SplittableRandom random = new SplittableRandom(7);

    @Test
    void eventQueueGivesTheEarliestTime() {
        int ids = 500;
        EventQueue queue = new EventQueue();
        queue.reserve(ids);
        Map<Integer, Long> expected = new HashMap<>();
        for (int i = 0; i < 20_000; i++) {
            int id = random.nextInt(ids);
            if (random.nextInt(5) == 0 && !expected.isEmpty()) {
                long earliest = Collections.min(expected.values());
                assertEquals(earliest, queue.firstTime());
                assertEquals(earliest, expected.remove(queue.removeFirst()));
            } else {
                assertEquals(expected.remove(id) != null, queue.remove(id));
                expected.put(id, random.nextLong(300));
                queue.add(id, expected.get(id));
            }
        }
    }

    @Test
    void idSetDrainsInOrder() {
        IdSet set = new IdSet();
        for (int limit : new int[] {1, 64, 5_000, 600_000}) {
            set.reserve(limit);
            List<Integer> added = random.ints(300, 0, limit).boxed().toList();
            added.forEach(set::add);
            IdList drained = new IdList();
            set.moveTo(drained);
            assertEquals(
                    List.copyOf(new TreeSet<>(added)),
                    IntStream.range(0, drained.size()).mapToObj(drained::get).toList());
        }
    }
}
