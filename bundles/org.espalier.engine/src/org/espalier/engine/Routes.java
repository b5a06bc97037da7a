package org.espalier.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.espalier.engine.store.Capacity;
import org.espalier.engine.store.CouplingGraph;
import org.espalier.engine.store.IdList;
import org.espalier.engine.store.Pair;

/**
 * The couplings of a simulation, and for each port the stops that its messages make, skipping the coupled ports
 * between.
 *
 * <p>A coupled port that several couplings lead to is not skipped: it is a hub with a route of its own. So every
 * coupling is part of one route, the routes together are no larger than the model, and a changed coupling spoils
 * only the routes along one chain above it. A spoilt route is worked out again when it is next used.
 */
final class Routes {
    // A stop is a Pair: a mailbox and its atomic model, or else a port or an edge and one of these kinds. The last
    // three only appear while somebody listens or watches.
    static final int HUB = -1;
    static final int LINK = -2;
    static final int DEPARTURE = -3;
    static final int ARRIVAL = -4;
    static final int PASSAGE = -5;

    private static final long UNKNOWN = Long.MIN_VALUE;

    private final Kernel kernel;
    private final PortTable ports;
    private final CouplingGraph graph = new CouplingGraph();
    private final IdList pendingEdges = new IdList();

    /** Hubs that led nowhere when the model was built, and so were left out of the routes made then. */
    private final BitSet leftOut = new BitSet();

    private Link[] links = new Link[0];
    private long[] routes = new long[0];
    private long[] stops = new long[16];
    private int end;
    private boolean anyKnown;
    private int spoilt;

    Routes(Kernel kernel) {
        this.kernel = kernel;
        this.ports = kernel.ports;
    }

    /**
     * A port's route. If that is one mailbox, as most are, this is the stop itself and not negative. Otherwise it is
     * the complement of a {@link Pair} of its start and end in the {@link #stops}, which must be asked for afterwards.
     */
    long of(int port) {
        long route = routes[port];
        return route == UNKNOWN ? flatten(port, false) : route;
    }

    /** The same, but negative for a route that has not been worked out. */
    long ifKnown(int port) {
        return routes[port];
    }

    long[] stops() {
        return stops;
    }

    private boolean isDeadEnd(int port) {
        return graph.firstOut(port) == CouplingGraph.NONE;
    }

    Link linkOn(int edge) {
        return edge < links.length ? links[edge] : null;
    }

    void addPorts(Model model) {
        ports.add(model);
        int before = routes.length;
        if (ports.limit() > before) {
            routes = Arrays.copyOf(routes, Capacity.atLeast(ports.limit(), before));
            Arrays.fill(routes, before, routes.length, UNKNOWN);
            graph.reservePorts(routes.length);
        }
    }

    void removePorts(Model model) {
        for (int port = model.firstPort; port < model.firstPort + model.ports.size(); port++) {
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
        forgetAllInto(port);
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
            for (int index = 0; model instanceof Atomic && index < model.ports.size(); index++) {
                if (!model.ports.get(index).isInput()) {
                    flatten(model.firstPort + index, true);
                }
            }
        }
    }

    /** Frees the space of spoilt routes once there is enough of it to pay for working out the others again. */
    void tidy() {
        if (spoilt > end / 2 && spoilt > ports.limit()) {
            forgetAll();
        }
    }

    void forgetAll() {
        Arrays.fill(routes, UNKNOWN);
        // A message may be on its way along the old ones.
        stops = new long[stops.length];
        end = 0;
        spoilt = 0;
    }

    private long flatten(int origin, boolean building) {
        int start = end;
        boolean departs = ports.port(origin).isInput()
                ? ports.owner(origin).parent == null
                : ports.owner(origin) instanceof Atomic;
        if (kernel.listening && departs) {
            appendStop(origin, DEPARTURE);
        }
        enter(origin);
        while (!pendingEdges.isEmpty()) {
            int edge = pendingEdges.removeLast();
            if (graph.nextOut(edge) != CouplingGraph.NONE) {
                pendingEdges.add(graph.nextOut(edge));
            }
            int target = graph.target(edge);
            if (linkOn(edge) != null) {
                appendStop(edge, LINK);
            } else if (ports.owner(target) instanceof Atomic || target != origin && !graph.hasSeveralIn(target)) {
                enter(target);
            } else if (building && isDeadEnd(target)) {
                leftOut.set(target);
            } else {
                appendStop(target, HUB);
            }
        }
        anyKnown = true;
        routes[origin] = end == start + 1 && stops[start] >= 0 ? stops[--end] : ~Pair.of(start, end);
        return routes[origin];
    }

    private void enter(int port) {
        if (ports.owner(port) instanceof Atomic receiver && ports.port(port).isInput()) {
            appendStop(receiver.box(ports.port(port)), receiver.id);
            if (kernel.listening) {
                appendStop(port, ARRIVAL);
            }
        }
        if (kernel.monitor != null && kernel.monitor.watches(ports.owner(port), ports.port(port))) {
            appendStop(port, PASSAGE);
        }
        if (!isDeadEnd(port)) {
            pendingEdges.add(graph.firstOut(port));
        }
    }

    private void appendStop(int place, int kind) {
        if (end == stops.length) {
            stops = Arrays.copyOf(stops, Capacity.atLeast(end + 1, stops.length));
        }
        stops[end++] = Pair.of(place, kind);
    }

    private int addEdge(int source, int target) {
        if (leftOut.get(source)) {
            leftOut.clear(source);
            forgetAllInto(source);
        }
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

    private void forgetAllInto(int port) {
        for (int edge = graph.firstIn(port); edge != CouplingGraph.NONE; edge = graph.nextIn(edge)) {
            forgetUpFrom(graph.source(edge));
        }
    }

    /** Spoils the routes that pass through a port. */
    private void forgetUpFrom(int lowest) {
        int port = lowest;
        // The bound ends the walk on a ring of coupled ports.
        for (int walked = 0; anyKnown && walked <= ports.limit(); walked++) {
            forget(port);
            if (graph.firstIn(port) == CouplingGraph.NONE || graph.hasSeveralIn(port)) {
                return;
            }
            port = graph.source(graph.firstIn(port));
        }
    }

    private void forget(int port) {
        long route = routes[port];
        if (route < 0 && route != UNKNOWN) {
            spoilt += Pair.second(~route) - Pair.first(~route);
        }
        routes[port] = UNKNOWN;
    }
}
