package org.espalier.engine;

import java.util.Arrays;
import java.util.List;
import org.espalier.engine.store.Capacity;
import org.espalier.engine.store.CouplingGraph;
import org.espalier.engine.store.IdList;

/**
 * Takes messages from ports to the atomic models that they reach, along routes that skip the coupled ports between.
 *
 * <p>A coupled port that several couplings lead to is not skipped: it is a hub with a route of its own. So every
 * coupling is part of one route, the routes together are no larger than the model, and a changed coupling spoils
 * only the routes along one chain above it. A spoilt route is worked out again when it is next used.
 */
final class Router {
    // A route is the position of its end, and then stops of two numbers each: a port or an edge, and one of these
    // or the number of the receiving atomic model.
    private static final int HUB = -1;
    private static final int LINK = -2;

    private static final int UNKNOWN = 0;

    private final Kernel kernel;
    private final CouplingGraph graph = new CouplingGraph();
    private final PortTable ports = new PortTable();
    private final IdList pendingEdges = new IdList();

    private Link[] links = new Link[0];
    private boolean[] passing = new boolean[0];
    private int[] routeOf = new int[0];
    private int[] routes = new int[16];
    private int routesEnd = 1;
    private int spoilt;

    Router(Kernel kernel) {
        this.kernel = kernel;
    }

    static ModelException circulating(Model owner, Port<?> port) {
        return new ModelException(
                "a message circles through '" + port + "' of " + owner + " without reaching an atomic model");
    }

    /** Sends a message from an atomic model's output or into the root. */
    void send(int port, long bits, Object reference) {
        if (kernel.listening) {
            announceSent(ports.owner(port), ports.port(port), bits, reference);
        }
        route(port, bits, reference);
    }

    /** Takes a message onward from any port. */
    void route(int port, long bits, Object reference) {
        int start = routeOf[port];
        if (start == UNKNOWN) {
            start = flatten(port);
        }
        int[] stops = routes;
        for (int stop = start + 1, end = stops[start]; stop < end; stop += 2) {
            int receiver = stops[stop + 1];
            if (receiver < 0 || kernel.listening) {
                visit(stops[stop], receiver, bits, reference);
            } else {
                deliver(stops[stop], receiver, bits, reference);
            }
        }
    }

    /** Numbers a model's ports, and gives the first number. */
    int addPorts(Model model) {
        int first = ports.add(model);
        int limit = ports.limit();
        if (limit > routeOf.length) {
            int capacity = Capacity.atLeast(limit, routeOf.length);
            routeOf = Arrays.copyOf(routeOf, capacity);
            passing = Arrays.copyOf(passing, capacity);
            graph.reservePorts(capacity);
            kernel.mailbox.reservePorts(capacity);
        }
        return first;
    }

    void removePorts(Model model) {
        for (int port = model.firstPort; port < model.firstPort + model.ports.seal(); port++) {
            while (graph.firstOut(port) != CouplingGraph.NONE) {
                removeEdge(graph.firstOut(port));
            }
            while (graph.firstIn(port) != CouplingGraph.NONE) {
                removeEdge(graph.firstIn(port));
            }
            forget(port);
        }
        ports.remove(model);
    }

    void connect(int source, int target) {
        if (graph.find(source, target, edge -> linkOn(edge) == null) == CouplingGraph.NONE) {
            addEdge(source, target);
        }
    }

    void link(int source, int target, Link link) {
        int edge = addEdge(source, target);
        if (edge >= links.length) {
            links = Arrays.copyOf(links, Capacity.atLeast(edge + 1, links.length));
        }
        links[edge] = link;
    }

    void observe(int port, Link observer) {
        link(port, CouplingGraph.NONE, observer);
        // An atomic model's input is a part of every route that ends there, however many those are.
        for (int edge = graph.firstIn(port); edge != CouplingGraph.NONE; edge = graph.nextIn(edge)) {
            forgetUpFrom(graph.source(edge));
        }
    }

    void disconnect(int source, int target) {
        int edge;
        while ((edge = graph.find(source, target, any -> true)) != CouplingGraph.NONE) {
            removeEdge(edge);
        }
    }

    /** Works out the routes from all atomic models' outputs, so that those of neighbours lie together in memory. */
    void flatten(List<Model> models) {
        for (Model model : models) {
            for (int index = 0; model instanceof Atomic && index < model.ports.seal(); index++) {
                if (!ports.port(model.firstPort + index).isInput()) {
                    flatten(model.firstPort + index);
                }
            }
        }
    }

    /** Frees the space of spoilt routes once there is enough of it to pay for working out the others again. */
    void tidy() {
        if (spoilt > routesEnd / 2 && spoilt > ports.limit()) {
            Arrays.fill(routeOf, UNKNOWN);
            routesEnd = 1;
            spoilt = 0;
        }
    }

    private void deliver(int port, int receiver, long bits, Object reference) {
        if (kernel.mailbox.add(port, bits, reference)) {
            kernel.activity.mark(receiver, Activity.INPUT);
        }
    }

    private void visit(int place, int kind, long bits, Object reference) {
        if (kind == LINK) {
            links[place].carry(bits, reference);
        } else if (kind == HUB) {
            if (passing[place]) {
                throw SimulationException.of(ports.owner(place), circulating(ports.owner(place), ports.port(place)));
            }
            passing[place] = true;
            route(place, bits, reference);
            passing[place] = false;
        } else {
            deliver(place, kind, bits, reference);
            announceDelivered(kernel.structure.atomic(kind), ports.port(place), bits, reference);
        }
    }

    private <T> void announceSent(Model sender, Port<T> port, long bits, Object reference) {
        T value = port.type().value(bits, reference);
        kernel.listeners.forEach(listener -> listener.sent(sender, port, value));
    }

    private <T> void announceDelivered(Atomic receiver, Port<T> port, long bits, Object reference) {
        T value = port.type().value(bits, reference);
        kernel.listeners.forEach(listener -> listener.delivered(receiver, port, value));
    }

    private int flatten(int origin) {
        int start = routesEnd;
        append(0);
        enter(origin);
        while (!pendingEdges.isEmpty()) {
            int edge = pendingEdges.removeLast();
            if (graph.nextOut(edge) != CouplingGraph.NONE) {
                pendingEdges.add(graph.nextOut(edge));
            }
            int target = graph.target(edge);
            if (linkOn(edge) != null) {
                appendStop(edge, LINK);
            } else if (ports.owner(target) instanceof Coupled && (target == origin || graph.hasSeveralIn(target))) {
                appendStop(target, HUB);
            } else {
                enter(target);
            }
        }
        routes[start] = routesEnd;
        routeOf[origin] = start;
        return start;
    }

    private void enter(int port) {
        if (ports.owner(port) instanceof Atomic receiver && ports.port(port).isInput()) {
            appendStop(port, receiver.id);
        }
        if (graph.firstOut(port) != CouplingGraph.NONE) {
            pendingEdges.add(graph.firstOut(port));
        }
    }

    private void appendStop(int place, int kind) {
        append(place);
        append(kind);
    }

    private void append(int value) {
        if (routesEnd == routes.length) {
            routes = Arrays.copyOf(routes, Capacity.atLeast(routesEnd + 1, routes.length));
        }
        routes[routesEnd++] = value;
    }

    private Link linkOn(int edge) {
        return edge < links.length ? links[edge] : null;
    }

    private int addEdge(int source, int target) {
        forgetUpFrom(source);
        if (target != CouplingGraph.NONE) {
            // The target may be about to become a hub.
            forgetUpFrom(target);
        }
        return graph.add(source, target);
    }

    private void removeEdge(int edge) {
        forgetUpFrom(graph.source(edge));
        graph.remove(edge);
        if (linkOn(edge) != null) {
            links[edge] = null;
        }
    }

    /** Spoils the routes that pass through a port. */
    private void forgetUpFrom(int lowest) {
        if (routesEnd == 1) {
            return;
        }
        int port = lowest;
        // The bound ends the walk on a ring of coupled ports.
        for (int walked = 0; walked <= ports.limit(); walked++) {
            forget(port);
            if (graph.firstIn(port) == CouplingGraph.NONE || graph.hasSeveralIn(port)) {
                return;
            }
            port = graph.source(graph.firstIn(port));
        }
    }

    private void forget(int port) {
        if (routeOf[port] != UNKNOWN) {
            spoilt += routes[routeOf[port]] - routeOf[port];
            routeOf[port] = UNKNOWN;
        }
    }
}
