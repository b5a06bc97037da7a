package org.espalier.engine;

/** Parallel DEVS: all models whose events are due act in one step, so being due is being marked as imminent. */
final class ParallelAgenda extends Agenda {

    ParallelAgenda(Kernel kernel) {
        super(kernel);
    }

    @Override
    long nextTime() {
        return kernel.activity.imminentCount() == 0 ? queue.firstTime() : kernel.now;
    }

    @Override
    void markImminent() {
        while (queue.firstTime() == kernel.now) {
            kernel.activity.markImminent(queue.removeFirst());
        }
    }

    @Override
    void addDue(int word, long bits) {
        kernel.activity.markImminent(word, bits);
    }

    @Override
    void removeDue(Atomic model) {
        kernel.activity.unmarkImminent(model.id);
    }
}
