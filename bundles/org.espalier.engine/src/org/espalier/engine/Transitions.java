package org.espalier.engine;

import org.espalier.engine.SimulationListener.Transition;
import org.espalier.engine.store.Activity;
import org.espalier.engine.store.IdList;

/**
 * Makes the transitions of a step. Whichever threads make them, their effects appear in the order of declaration.
 * The usual step goes through the words of the {@link Activity} as they are; one that needs sorting, listeners or
 * threads makes a list first.
 */
final class Transitions {
    private static final int FLAG_BITS = 2;
    private static final int FLAGS = Activity.IMMINENT | Activity.INPUT;

    private final Kernel kernel;

    /** Each entry is a model's number, followed by its flags. */
    private final IdList listed = new IdList();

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
        if (crew != null && crew.wantsToMeasure(internalCount + externalCount)) {
            makeAndMeasure();
        } else {
            makeInTurn();
        }
    }

    private void makeAndMeasure() {
        if (crew.expectsHeavyWork()) {
            list();
            makeInBatches();
        } else {
            long before = internalCount + externalCount;
            long start = System.nanoTime();
            makeInTurn();
            crew.record(internalCount + externalCount - before, System.nanoTime() - start);
        }
    }

    private void makeInTurn() {
        if (kernel.listening || !kernel.structure.isNumberedInOrder()) {
            list();
            makeListed(0, listed.size());
        } else {
            for (int i = 0, count = kernel.activity.takeWords(); i < count; i++) {
                makeWord(kernel.activity.word(i));
            }
        }
    }

    private void makeWord(int word) {
        Atomic[] atomics = kernel.structure.atomics();
        long imminent = kernel.activity.imminent(word);
        long input = kernel.activity.input(word);
        take(word);
        long now = kernel.now;
        long dueAgain = 0;
        for (long left = imminent | input; left != 0; left &= left - 1) {
            int id = Activity.lowest(word, left);
            Atomic model = atomics[id];
            int flags = Activity.flags(imminent, input, id);
            long pending = make(model, flags);
            if (pending == Resolution.NEVER && model.nextTime == now) {
                dueAgain |= 1L << id;
            } else {
                kernel.agenda.reschedule(model, pending);
            }
        }
        if (dueAgain != 0) {
            kernel.agenda.addDue(word, dueAgain);
        }
    }

    /** Makes one transition, and gives the time of the event that the model had on the agenda. */
    private static long make(Atomic model, int flags) {
        long pending = flags == Activity.INPUT ? model.nextTime : Resolution.NEVER;
        try {
            model.transition(flags);
        } catch (RuntimeException | Error e) {
            throw SimulationException.of(model, e);
        }
        return pending;
    }

    private void take(int word) {
        internalCount += Long.bitCount(kernel.activity.imminent(word));
        externalCount += Long.bitCount(kernel.activity.input(word));
        kernel.events += Long.bitCount(kernel.activity.imminent(word) | kernel.activity.input(word));
        kernel.activity.clear(word);
    }

    private void list() {
        Activity activity = kernel.activity;
        int words = activity.takeWords();
        listed.clear();
        for (int i = 0; i < words; i++) {
            int word = activity.word(i);
            Activity.list(word, activity.imminent(word) | activity.input(word), listed);
        }
        kernel.structure.sortByDeclaration(listed);
        for (int i = 0; i < listed.size(); i++) {
            listed.set(i, listed.get(i) << FLAG_BITS | activity.flags(listed.get(i)));
        }
        for (int i = 0; i < words; i++) {
            take(activity.word(i));
        }
    }

    private Atomic listedModel(int index) {
        return kernel.structure.atomic(listed.get(index) >> FLAG_BITS);
    }

    private void makeListed(int from, int to) {
        for (int i = from; i < to; i++) {
            if (kernel.listening && kernel.monitor != null) {
                kernel.monitor.transitioning(listedModel(i), listedKind(i));
            }
            conclude(i, make(listedModel(i), listed.get(i) & FLAGS));
        }
    }

    /** Goes in turn, in growing batches, until the transitions prove heavy enough to share out. */
    private void makeInBatches() {
        int done = 0;
        while (done < listed.size() && !crew.pays(listed.size() - done)) {
            int batch = (int) Math.min(listed.size() - done, 1 + 8L * done);
            long start = System.nanoTime();
            makeListed(done, done + batch);
            crew.record(batch, System.nanoTime() - start);
            done += batch;
        }
        if (done < listed.size()) {
            makeInParallel(done);
        }
    }

    private void makeInParallel(int from) {
        int count = listed.size() - from;
        long[] pending = new long[count];
        SimulationException[] failures = new SimulationException[count];
        kernel.log.setHolding(true);
        crew.run(count, i -> {
            try {
                pending[i] = make(listedModel(from + i), listed.get(from + i) & FLAGS);
            } catch (SimulationException e) {
                failures[i] = e;
            }
        });
        kernel.log.setHolding(false);
        for (int i = 0; i < count; i++) {
            kernel.log.release(listedModel(from + i));
            if (failures[i] != null) {
                throw failures[i];
            }
            conclude(from + i, pending[i]);
        }
    }

    private void conclude(int index, long pending) {
        Atomic model = listedModel(index);
        kernel.agenda.reschedule(model, pending);
        if (kernel.listening) {
            Transition kind = listedKind(index);
            kernel.listeners.forEach(listener -> listener.transitioned(model, kind));
        }
    }

    private Transition listedKind(int index) {
        return switch (listed.get(index) & FLAGS) {
            case Activity.IMMINENT -> Transition.INTERNAL;
            case Activity.INPUT -> Transition.EXTERNAL;
            default -> Transition.CONFLUENT;
        };
    }
}
