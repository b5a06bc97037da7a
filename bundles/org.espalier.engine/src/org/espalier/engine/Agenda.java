package org.espalier.engine;

import org.espalier.engine.store.EventQueue;
import org.espalier.engine.store.IdList;

/** The pending internal events. Those for later wait in a queue; those for this instant bypass it. */
abstract class Agenda {
    final Kernel kernel;
    final EventQueue queue = new EventQueue();

    Agenda(Kernel kernel) {
        this.kernel = kernel;
    }

    /** The tick of the earliest event. */
    abstract long nextTime();

    /** Removes the events of the step that is beginning. The list is valid until the next event is scheduled. */
    abstract IdList takeImminent();

    abstract void addDue(Atomic model);

    abstract void removeDue(Atomic model);

    /** Announces that the change of structure under way selects a component. */
    void prioritiesWillChange() {}

    /** Called after models were removed or selected, and before their numbers are given out again. */
    abstract void structureChanged();

    /** Schedules a model that has no event on the agenda. */
    final void schedule(Atomic model) {
        long time = model.nextTime;
        if (time == kernel.now) {
            addDue(model);
        } else if (time != Resolution.NEVER) {
            queue.add(model.id, time);
        }
    }

    /** Moves a model's event from the time that it had. */
    final void reschedule(Atomic model, long before) {
        if (model.nextTime == before) {
            return;
        }
        if (before != Resolution.NEVER) {
            cancel(model);
        }
        schedule(model);
    }

    final void cancel(Atomic model) {
        if (!queue.remove(model.id)) {
            removeDue(model);
        }
    }
}
