package org.espalier.debug.adapter;

import java.util.HashMap;
import java.util.Map;
import org.espalier.debug.run.Refusal;

/**
 * The numbers by which a client refers to things while a run stands still. None is used twice, so an old one is refused.
 *
 * @param <T> what the numbers stand for
 */
final class Handles<T> {
    private final Map<Integer, T> things = new HashMap<>();
    private int last;

    int add(T thing) {
        last = last == Integer.MAX_VALUE ? 1 : last + 1;
        things.put(last, thing);
        return last;
    }

    T get(int number) {
        T thing = things.get(number);
        if (thing == null) {
            throw new Refusal("the run has moved on since this was looked up");
        }
        return thing;
    }

    void clear() {
        things.clear();
    }
}
