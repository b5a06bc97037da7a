package org.espalier.engine;

import org.espalier.engine.SimulationListener.Transition;
import org.espalier.engine.store.IdList;

/** Makes the transitions of a step. Whichever threads make them, their effects appear in the order of declaration. */
final class Transitions {
    private final Kernel kernel;
    private final IdList active = new IdList();
    private final Crew crew;
    private long internalCount;
    private long externalCount;

    Transitions(Kernel kernel) {
        this.kernel = kernel;
        this.crew = kernel.options.threads() > 1 ? new Crew(kernel.options.threads()) : null;
    }

    long internalCount() {
        return internalCount;
    }

    long externalCount() {
        return externalCount;
    }

    void close() {
        if (crew != null) {
            crew.close();
        }
    }

    void makeAll() {
        active.clear();
        kernel.activity.drainTo(active);
        kernel.structure.sortByDeclaration(active);
        if (crew != null && active.size() > 1 && crew.wantsToMeasure(active.size())) {
            makeMeasured();
        } else {
            makeInTurn(0, active.size());
        }
    }

    private void makeInTurn(int from, int to) {
        Atomic[] atomics = kernel.structure.atomics();
        Activity activity = kernel.activity;
        for (int i = from; i < to; i++) {
            int id = active.get(i);
            Atomic model = atomics[id];
            int flags = activity.take(id);
            long before = model.nextTime;
            try {
                model.transition(flags);
            } catch (RuntimeException | StackOverflowError | LinkageError e) {
                throw SimulationException.of(model, e);
            }
            conclude(model, flags, before);
        }
    }

    /** Goes in turn, in growing batches, until the transitions prove heavy enough to share out. */
    private void makeMeasured() {
        int done = 0;
        while (done < active.size() && !crew.pays(active.size() - done)) {
            int batch = Math.min(active.size() - done, 1 + 8 * done);
            long start = System.nanoTime();
            makeInTurn(done, done + batch);
            crew.record(batch, System.nanoTime() - start);
            done += batch;
        }
        if (done < active.size()) {
            makeInParallel(done);
        }
    }

    private void makeInParallel(int from) {
        Atomic[] atomics = kernel.structure.atomics();
        int count = active.size() - from;
        long[] before = new long[count];
        Throwable[] failures = new Throwable[count];
        kernel.log.setHolding(true);
        crew.run(count, i -> {
            Atomic model = atomics[active.get(from + i)];
            before[i] = model.nextTime;
            try {
                model.transition(kernel.activity.flagsOf(model.id));
            } catch (RuntimeException | StackOverflowError | LinkageError e) {
                failures[i] = e;
            }
        });
        kernel.log.setHolding(false);
        for (int i = 0; i < count; i++) {
            Atomic model = atomics[active.get(from + i)];
            kernel.log.release(model);
            if (failures[i] != null) {
                throw SimulationException.of(model, failures[i]);
            }
            conclude(model, kernel.activity.take(model.id), before[i]);
        }
    }

    private void conclude(Atomic model, int flags, long before) {
        internalCount += flags & Activity.IMMINENT;
        externalCount += flags >> 1;
        if (flags == Activity.INPUT) {
            kernel.agenda.reschedule(model, before);
        } else {
            kernel.agenda.schedule(model);
        }
        if (kernel.listening) {
            announce(model, flags);
        }
    }

    private void announce(Atomic model, int flags) {
        Transition kind = switch (flags) {
            case Activity.IMMINENT -> Transition.INTERNAL;
            case Activity.INPUT -> Transition.EXTERNAL;
            default -> Transition.CONFLUENT;
        };
        for (SimulationListener listener : kernel.listeners) {
            listener.transitioned(model, kind);
        }
    }
}
