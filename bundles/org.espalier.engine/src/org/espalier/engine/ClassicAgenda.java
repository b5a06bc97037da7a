package org.espalier.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.espalier.engine.store.IdList;

/** Classic DEVS: of the models whose events are due, only the one that {@code select} prefers acts in a step. */
final class ClassicAgenda extends Agenda {
    private final TreeSet<Atomic> due = new TreeSet<>(Precedence::bySelection);
    private final List<Atomic> setAside = new ArrayList<>();
    private final IdList imminent = new IdList();

    ClassicAgenda(Kernel kernel) {
        super(kernel);
    }

    @Override
    long nextTime() {
        return due.isEmpty() ? queue.firstTime() : kernel.now;
    }

    @Override
    IdList takeImminent() {
        while (queue.firstTime() == kernel.now) {
            due.add(kernel.structure.atomic(queue.removeFirst()));
        }
        imminent.clear();
        if (!due.isEmpty()) {
            imminent.add(due.pollFirst().id);
        }
        return imminent;
    }

    @Override
    void addDue(Atomic model) {
        due.add(model);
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
