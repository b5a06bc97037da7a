package org.espalier.runtime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.espalier.runtime.values.CopyOnWrite;
import org.espalier.runtime.values.ValueList;
import org.junit.jupiter.api.Test;

class ValueListTest {

    @Test
    void behavesLikeTheJdksList() {
        SplittableRandom random = new SplittableRandom(5);
        ValueList<Integer> list = new ValueList<>();
        List<Integer> expected = new ArrayList<>();
        for (int i = 0; i < 20_000; i++) {
            int index = random.nextInt(expected.size() + 1);
            boolean shrinks = index < expected.size() && random.nextInt(40) < expected.size();
            switch (random.nextInt(3) + (shrinks ? 3 : 0)) {
                case 0 -> {
                    list.add(i);
                    expected.add(i);
                }
                case 1 -> {
                    list.addFirst(i);
                    expected.add(0, i);
                }
                case 2 -> {
                    list.insert(index, i);
                    expected.add(index, i);
                }
                case 3 -> assertEquals(expected.remove(0), list.removeFirst());
                case 4 -> assertEquals(expected.remove(expected.size() - 1), list.removeLast());
                default -> assertEquals(expected.remove(index), list.removeAt(index));
            }
            assertEquals(expected, list.toJava(value -> value));
        }
    }

    @Test
    void isCopiedOnlyOnceItIsShared() {
        ValueList<ValueList<Integer>> rows = ValueList.of(ValueList.of(1));
        assertSame(rows, rows.writable());
        ValueList<ValueList<Integer>> changed = CopyOnWrite.share(rows).writable();
        changed.writableAt(0).add(2);
        assertEquals("[[1]]", rows.toString());
        assertEquals("[[1, 2]]", changed.toString());
        assertSame(changed, changed.writable());
    }
}
