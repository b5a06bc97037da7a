package org.espalier.engine;

import org.espalier.engine.store.EventQueue;
import org.espalier.engine.store.Pair;

/**
 * Reads what the next events will need, to bring it into the cache. In a large model where few components act in a
 * step, the step is a chain of cache misses: sender, route, mailbox, receiver. The chains of several events are
 * independent, so the processor overlaps them when they are read together. It changes nothing.
 */
final class Lookahead {
    /** With fewer pending events than this, the models that they concern are in the cache anyway. */
    private static final int LARGE_QUEUE = 8192;

    /** The top three levels of the event queue's heap. */
    private static final int EVENTS = 21;

    private static final int INSTANTS_BETWEEN = 8;
    private static final int MOST_PORTS = 4;

    private final Kernel kernel;
    private final long[] routes = new long[EVENTS * MOST_PORTS];

    /** Holds what was read, so that the JIT compiler cannot drop the reading. */
    long sink;

    private int instants;

    Lookahead(Kernel kernel) {
        this.kernel = kernel;
    }

    void timeAdvanced() {
        if (kernel.agenda.queue.size() >= LARGE_QUEUE && ++instants % INSTANTS_BETWEEN == 0) {
            read();
        }
    }

    private void read() {
        Atomic[] atomics = kernel.structure.atomics();
        EventQueue queue = kernel.agenda.queue;
        long sum = 0;
        for (int i = 0; i < EVENTS; i++) {
            Atomic sender = atomics[queue.idAt(i)];
            sum += sender.firstPort + sender.nextTime + sender.firstBox;
        }
        int count = 0;
        for (int i = 0; i < EVENTS; i++) {
            Atomic sender = atomics[queue.idAt(i)];
            for (int port = Math.min(sender.ports.size(), MOST_PORTS) - 1; port >= 0; port--) {
                routes[count++] = kernel.routes.ifKnown(sender.firstPort + port);
            }
        }
        for (int i = 0; i < count; i++) {
            if (routes[i] >= 0) {
                Atomic receiver = atomics[Pair.second(routes[i])];
                sum += kernel.mailbox.bits(Pair.first(routes[i]), 0) + receiver.firstPort + receiver.nextTime;
            }
        }
        sink = sum;
    }
}
