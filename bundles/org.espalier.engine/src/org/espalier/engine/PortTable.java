package org.espalier.engine;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.espalier.engine.store.Capacity;
import org.espalier.engine.store.IdList;

/** Gives the ports of each model consecutive numbers, and reuses those of removed models. */
final class PortTable {
    private final Map<Integer, IdList> freeBySize = new HashMap<>();
    private Model[] owners = new Model[0];
    private int limit;

    int limit() {
        return limit;
    }

    Model owner(int number) {
        return owners[number];
    }

    Port<?> port(int number) {
        Model owner = owners[number];
        return owner.ports.get(number - owner.firstPort);
    }

    /** Gives the first of the model's numbers. */
    int add(Model model) {
        int size = model.ports.seal();
        IdList free = freeBySize.isEmpty() ? null : freeBySize.get(size);
        int first = free == null || free.isEmpty() ? extend(size) : free.removeLast();
        Arrays.fill(owners, first, first + size, model);
        return first;
    }

    void remove(Model model) {
        int size = model.ports.seal();
        Arrays.fill(owners, model.firstPort, model.firstPort + size, null);
        freeBySize.computeIfAbsent(size, unused -> new IdList()).add(model.firstPort);
    }

    private int extend(int size) {
        limit += size;
        if (limit > owners.length) {
            owners = Arrays.copyOf(owners, Capacity.atLeast(limit, owners.length));
        }
        return limit - size;
    }
}
