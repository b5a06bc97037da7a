package org.espalier.engine.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.espalier.engine.store.Activity;
import org.espalier.engine.store.EventQueue;
import org.espalier.engine.store.IdSorter;
import org.espalier.engine.store.Mailbox;
import org.espalier.engine.store.Pair;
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
    void sorterSortsShortAndLongLists() {
        IdSorter sorter = new IdSorter();
        for (int size : new int[] {0, 1, 2, 7, 300, 5_000, 40}) {
            int[] ids = random.ints(0, 20_000).distinct().limit(size).toArray();
            int[] expected = IntStream.of(ids).sorted().toArray();
            sorter.sort(ids, size);
            assertArrayEquals(expected, ids);
        }
    }

    @Test
    void mailboxKeepsEachBoxInOrderAsItGrows() {
        int boxes = 12;
        Activity activity = new Activity();
        activity.reserve(boxes);
        Mailbox mailbox = new Mailbox(activity);
        mailbox.reserve(boxes);
        // Even boxes take numbers, sent to all of them at once. Odd ones take objects.
        long[] everyEvenBox = IntStream.range(0, boxes / 2)
                .mapToLong(i -> Pair.of(2 * i, 2 * i))
                .toArray();
        for (int step = 0; step < 60; step++) {
            List<Long> numbers = random.longs(random.nextInt(step + 1)).boxed().toList();
            for (long number : numbers) {
                for (int stop = 0; stop < everyEvenBox.length; stop++) {
                    stop = mailbox.addWhileEasy(everyEvenBox, stop, everyEvenBox.length - 1, number);
                    mailbox.add(2 * stop, 2 * stop, number, null);
                }
                IntStream.range(0, boxes / 2).forEach(i -> mailbox.add(2 * i + 1, 2 * i + 1, 0, number));
            }
            for (int each = 0; each < boxes; each++) {
                int box = each;
                assertEquals(
                        numbers,
                        IntStream.range(0, mailbox.count(box))
                                .mapToObj(i ->
                                        box % 2 == 0 ? Long.valueOf(mailbox.bits(box, i)) : mailbox.reference(box, i))
                                .toList());
            }
            mailbox.clear();
        }
    }
}
