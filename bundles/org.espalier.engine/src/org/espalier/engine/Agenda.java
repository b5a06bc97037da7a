package org.espalier.engine;

import org.espalier.engine.store.Activity;
import org.espalier.engine.store.EventQueue;

/** The pending internal events. Those for later wait in a queue; those for this instant bypass it. */
abstract class Agenda {
    final Kernel kernel;
    final EventQueue queue = new EventQueue();

    Agenda(Kernel kernel) {
        this.kernel = kernel;
    }

    /** The tick of the earliest event. */
    abstract long nextTime();

    /** Moves the events of the step that is beginning to the {@link Activity}. */
    abstract void markImminent();

    /** Adds events for this instant, for the models of some bits of a word. */
    abstract void addDue(int word, long bits);

    abstract void removeDue(Atomic model);

    /** Announces that the change of structure under way selects a component. */
    void prioritiesWillChange() {}

    /** Announces that a change of structure is complete. */
    void structureChanged() {}

    /** Moves a model's event from the time that it had on the agenda, which is never if it had none. */
    final void reschedule(Atomic model, long before) {
        long time = model.nextTime;
        if (time == before) {
            return;
        }
        if (before != Resolution.NEVER) {
            cancel(model);
        }
        if (time == kernel.now) {
            addDue(model.id >> Activity.SHIFT, 1L << model.id);
        } else if (time != Resolution.NEVER) {
            queue.add(model.id, time);
        }
    }

    final void cancel(Atomic model) {
        if (!queue.remove(model.id)) {
            removeDue(model);
        }
    }
}
