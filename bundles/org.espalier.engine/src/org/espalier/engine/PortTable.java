package org.espalier.engine;

import java.util.Arrays;
import org.espalier.engine.store.Blocks;
import org.espalier.engine.store.Capacity;

/** Numbers the ports of all models, and the mailboxes of atomic models' inputs. */
final class PortTable {
    private final Blocks numbers = new Blocks();
    private final Blocks boxes = new Blocks();
    private Model[] owners = new Model[0];

    int limit() {
        return numbers.limit();
    }

    int boxLimit() {
        return boxes.limit();
    }

    Model owner(int number) {
        return owners[number];
    }

    Port<?> port(int number) {
        Model owner = owners[number];
        return owner.ports.get(number - owner.firstPort);
    }

    void add(Model model) {
        model.ports.seal();
        int size = model.ports.size();
        model.firstPort = numbers.take(size);
        if (limit() > owners.length) {
            owners = Arrays.copyOf(owners, Capacity.atLeast(limit(), owners.length));
        }
        Arrays.fill(owners, model.firstPort, model.firstPort + size, model);
        if (model instanceof Atomic atomic) {
            atomic.firstBox = boxes.take(model.ports.inputCount());
        }
    }

    void remove(Model model) {
        int size = model.ports.size();
        Arrays.fill(owners, model.firstPort, model.firstPort + size, null);
        numbers.giveBack(model.firstPort, size);
        model.firstPort = Model.DETACHED;
        if (model instanceof Atomic atomic) {
            boxes.giveBack(atomic.firstBox, model.ports.inputCount());
        }
    }
}
