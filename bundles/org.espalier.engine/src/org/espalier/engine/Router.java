package org.espalier.engine;

import java.util.Arrays;
import org.espalier.engine.store.Capacity;
import org.espalier.engine.store.Mailbox;
import org.espalier.engine.store.Pair;

/** Takes messages from ports to the atomic models that they reach, along the {@link Routes}. */
final class Router {
    /** From this many stops, a loop of their own pays. */
    private static final int LONG_RUN = 8;

    private final Kernel kernel;
    private final Routes routes;
    private final Mailbox mailbox;

    private boolean[] beingPassed = new boolean[0];

    Router(Kernel kernel) {
        this.kernel = kernel;
        this.routes = kernel.routes;
        this.mailbox = kernel.mailbox;
    }

    static ModelException circulating(Model owner, Port<?> port) {
        return new ModelException(
                "a message circles through '" + port + "' of " + owner + " without reaching an atomic model");
    }

    /** Takes a message onward from any port. */
    void route(int port, long bits, Object reference) {
        long route = routes.of(port);
        if (route >= 0) {
            mailbox.add(Pair.first(route), Pair.second(route), bits, reference);
        } else {
            follow(Pair.first(~route), Pair.second(~route), bits, reference);
        }
    }

    /** Takes a message from outside to an input. Only the routes of the root's inputs announce their departure. */
    void inject(int port, long bits, Object reference) {
        Model owner = kernel.ports.owner(port);
        if (owner.parent != null) {
            announce(Routes.DEPARTURE, owner, kernel.ports.port(port), bits, reference);
        }
        route(port, bits, reference);
    }

    private void follow(int start, int end, long bits, Object reference) {
        long[] stops = routes.stops();
        for (int stop = start; stop < end; stop++) {
            if (reference == null && end - stop >= LONG_RUN) {
                stop = mailbox.addWhileEasy(stops, stop, end - 1, bits);
            }
            int place = Pair.first(stops[stop]);
            int receiver = Pair.second(stops[stop]);
            if (receiver < 0) {
                visit(place, receiver, bits, reference);
            } else {
                mailbox.add(place, receiver, bits, reference);
            }
        }
    }

    private void visit(int place, int kind, long bits, Object reference) {
        switch (kind) {
            case Routes.LINK -> routes.linkOn(place).carry(bits, reference);
            case Routes.HUB -> pass(place, bits, reference);
            default -> announce(kind, kernel.ports.owner(place), kernel.ports.port(place), bits, reference);
        }
    }

    private void pass(int hub, long bits, Object reference) {

        if (hub >= beingPassed.length) {
            beingPassed = Arrays.copyOf(beingPassed, Capacity.atLeast(hub + 1, beingPassed.length));
        }
        if (beingPassed[hub]) {
            Model owner = kernel.ports.owner(hub);
            throw SimulationException.of(owner, circulating(owner, kernel.ports.port(hub)));
        }
        beingPassed[hub] = true;
        route(hub, bits, reference);
        beingPassed[hub] = false;
    }

    private <T> void announce(int kind, Model model, Port<T> port, long bits, Object reference) {
        T value = port.type().value(bits, reference);
        if (kind == Routes.PASSAGE) {
            kernel.monitor.passing(model, port, value);
            return;
        }
        for (SimulationListener listener : kernel.listeners) {
            if (kind == Routes.DEPARTURE) {
                listener.sent(model, port, value);
            } else {
                listener.delivered((Atomic) model, port, value);
            }
        }
    }
}
