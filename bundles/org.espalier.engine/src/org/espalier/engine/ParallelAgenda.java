package org.espalier.engine;

import org.espalier.engine.store.IdList;
import org.espalier.engine.store.IdSet;

/** Parallel DEVS: all models whose events are due act in one step. */
final class ParallelAgenda extends Agenda {
    private final IdSet ties = new IdSet();

    /** Filled by transitions, which run in the order of declaration, so it needs no sorting. */
    private final IdList due = new IdList();

    private final IdList imminent = new IdList();
    private boolean hasRemovedMembers;

    ParallelAgenda(Kernel kernel) {
        super(kernel);
    }

    @Override
    long nextTime() {
        return due.isEmpty() ? queue.firstTime() : kernel.now;
    }

    @Override
    IdList takeImminent() {
        imminent.clear();
        if (!due.isEmpty()) {
            imminent.swap(due);
        } else if (queue.firstTime() == kernel.now) {
            takeFromQueue();
        }
        kernel.structure.sortByDeclaration(imminent);
        return imminent;
    }

    @Override
    void addDue(Atomic model) {
        due.add(model.id);
    }

    @Override
    void removeDue(Atomic model) {
        hasRemovedMembers = true;
    }

    @Override
    void structureChanged() {
        if (hasRemovedMembers) {
            due.removeIf(id -> kernel.structure.atomic(id) == null);
            hasRemovedMembers = false;
        }
    }

    private void takeFromQueue() {
        int first = queue.removeFirst();
        if (queue.firstTime() != kernel.now) {
            imminent.add(first);
            return;
        }
        ties.reserve(kernel.structure.idLimit());
        ties.add(first);
        while (queue.firstTime() == kernel.now) {
            ties.add(queue.removeFirst());
        }
        ties.drainTo(imminent);
    }
}
