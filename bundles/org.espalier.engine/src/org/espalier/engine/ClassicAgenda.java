package org.espalier.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.espalier.engine.store.Activity;

/** Classic DEVS: of the models whose events are due, only the one that {@code select} prefers acts in a step. */
final class ClassicAgenda extends Agenda {
    private final TreeSet<Atomic> due = new TreeSet<>(Precedence::bySelection);
    private final List<Atomic> setAside = new ArrayList<>();

    ClassicAgenda(Kernel kernel) {
        super(kernel);
    }

    @Override
    long nextTime() {
        return due.isEmpty() ? queue.firstTime() : kernel.now;
    }

    @Override
    void markImminent() {
        while (queue.firstTime() == kernel.now) {
            due.add(kernel.structure.atomic(queue.removeFirst()));
        }
        if (!due.isEmpty()) {
            kernel.activity.markImminent(due.pollFirst().id);
        }
    }

    @Override
    void addDue(int word, long bits) {
        for (long left = bits; left != 0; left &= left - 1) {
            due.add(kernel.structure.atomic(Activity.lowest(word, left)));
        }
    }

    @Override
    void removeDue(Atomic model) {
        due.remove(model);
    }

    @Override
    void prioritiesWillChange() {
        setAside.addAll(due);
        due.clear();
    }

    @Override
    void structureChanged() {
        setAside.stream().filter(Model::exists).forEach(due::add);
        setAside.clear();
    }
}
