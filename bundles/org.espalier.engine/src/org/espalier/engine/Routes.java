package org.espalier.engine;

import java.util.Arrays;
import java.util.List;
import org.espalier.engine.store.Capacity;
import org.espalier.engine.store.CouplingGraph;
import org.espalier.engine.store.IdList;

/**
 * The couplings of a simulation, and for each port the stops that its messages make, skipping the coupled ports
 * between.
 *
 * <p>A coupled port that several couplings lead to is not skipped: it is a hub with a route of its own. So every
 * coupling is part of one route, the routes together are no larger than the model, and a changed coupling spoils
 * only the routes along one chain above it. A spoilt route is worked out again when it is next used.
 */
final class Routes {
    // A route is the position of its end, and then stops of two numbers each: a mailbox and its atomic model, or
    // else a port or an edge and one of these kinds. The last two only appear while somebody listens.
    static final int HUB = -1;
    static final int LINK = -2;
    static final int DEPARTURE = -3;
    static final int ARRIVAL = -4;

    private static final int UNKNOWN = 0;

    private final Kernel kernel;
    private final PortTable ports;
    private final CouplingGraph graph = new CouplingGraph();
    private final IdList pendingEdges = new IdList();

    private Link[] links = new Link[0];
    private int[] starts = new int[0];
    private int[] stops = new int[16];
    private int end = 1;
    private int spoilt;

    Routes(Kernel kernel) {
        this.kernel = kernel;
        this.ports = kernel.ports;
    }

    /** Where a port's route lies in the {@link #stops}, which must be asked for afterwards. */
    int startOf(int port) {
        int start = starts[port];
        return start == UNKNOWN ? flatten(port) : start;
    }

    int[] stops() {
        return stops;
    }

    boolean isDeadEnd(int port) {
        return graph.firstOut(port) == CouplingGraph.NONE;
    }

    Link linkOn(int edge) {
        return edge < links.length ? links[edge] : null;
    }

    void addPorts(Model model) {
        ports.add(model);
        if (ports.limit() > starts.length) {
            starts = Arrays.copyOf(starts, Capacity.atLeast(ports.limit(), starts.length));
            graph.reservePorts(starts.length);
        }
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
                if (!model.ports.get(index).isInput()) {
                    flatten(model.firstPort + index);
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
        Arrays.fill(starts, UNKNOWN);
        // A message may be on its way along the old ones.
        stops = new int[stops.length];
        end = 1;
        spoilt = 0;
    }

    private int flatten(int origin) {
        int start = end;
        append(0);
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
            } else if (ports.owner(target) instanceof Coupled && (target == origin || graph.hasSeveralIn(target))) {
                appendStop(target, HUB);
            } else {
                enter(target);
            }
        }
        stops[start] = end;
        starts[origin] = start;
        return start;
    }

    private void enter(int port) {
        if (ports.owner(port) instanceof Atomic receiver && ports.port(port).isInput()) {
            appendStop(receiver.box(ports.port(port)), receiver.id);
            if (kernel.listening) {
                appendStop(port, ARRIVAL);
            }
        }
        if (!isDeadEnd(port)) {
            pendingEdges.add(graph.firstOut(port));
        }
    }

    private void appendStop(int place, int kind) {
        append(place);
        append(kind);
    }

    private void append(int value) {
        if (end == stops.length) {
            stops = Arrays.copyOf(stops, Capacity.atLeast(end + 1, stops.length));
        }
        stops[end++] = value;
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
        int port = lowest;
        // The bound ends the walk on a ring of coupled ports.
        for (int walked = 0; end > 1 && walked <= ports.limit(); walked++) {
            forget(port);
            if (graph.firstIn(port) == CouplingGraph.NONE || graph.hasSeveralIn(port)) {
                return;
            }
            port = graph.source(graph.firstIn(port));
        }
    }

    private void forget(int port) {
        if (starts[port] != UNKNOWN) {
            spoilt += stops[starts[port]] - starts[port];
            starts[port] = UNKNOWN;
        }
    }
}
