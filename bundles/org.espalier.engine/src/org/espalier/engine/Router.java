package org.espalier.engine;

import java.util.Arrays;
import org.espalier.engine.store.Activity;
import org.espalier.engine.store.Capacity;
import org.espalier.engine.store.Mailbox;

/** Takes messages from ports to the atomic models that they reach, along the {@link Routes}. */
final class Router {
    private final Kernel kernel;
    private final Routes routes;
    private final Mailbox mailbox;
    private final Activity activity;
    private boolean[] beingPassed = new boolean[0];

    Router(Kernel kernel) {
        this.kernel = kernel;
        this.routes = kernel.routes;
        this.mailbox = kernel.mailbox;
        this.activity = kernel.activity;
    }

    static ModelException circulating(Model owner, Port<?> port) {
        return new ModelException(
                "a message circles through '" + port + "' of " + owner + " without reaching an atomic model");
    }

    /** Takes a message onward from any port. */
    void route(int port, long bits, Object reference) {
        int start = routes.startOf(port);
        int[] stops = routes.stops();
        for (int stop = start + 1, end = stops[start]; stop < end; stop += 2) {
            int receiver = stops[stop + 1];
            if (receiver < 0) {
                visit(stops[stop], receiver, bits, reference);
            } else if (mailbox.add(stops[stop], bits, reference)) {
                activity.markInput(receiver);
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
        if (routes.isDeadEnd(hub)) {
            return;
        }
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
        for (SimulationListener listener : kernel.listeners) {
            if (kind == Routes.DEPARTURE) {
                listener.sent(model, port, value);
            } else {
                listener.delivered((Atomic) model, port, value);
            }
        }
    }
}
