package org.espalier.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.espalier.engine.store.Capacity;
import org.espalier.engine.store.IdList;

/**
 * Builds and changes the hierarchy of models. Atomic models are numbered depth first, so while the structure stays as
 * it was built, the order of their numbers is the order of declaration.
 */
final class Structure {
    private static final int DEEPEST = 10_000;

    /** What a small component takes while the tables grow. */
    private static final int BYTES_A_COMPONENT = 400;

    private final Kernel kernel;
    private final long mostComponents = Math.min(Runtime.getRuntime().maxMemory() / BYTES_A_COMPONENT, 1 << 27);
    private final IdList freeIds = new IdList();
    private final List<Request> requests = new ArrayList<>();
    private final List<Newcomer> newcomers = new ArrayList<>();

    private Atomic[] atomics = new Atomic[0];
    private int idLimit;
    private int components;
    private long removals;
    private int priorities;
    private boolean numberedInOrder = true;

    /** The model that may change its structure now. */
    private Coupled open;

    /** The number of the request that is being carried out, or -1. */
    private int serving = -1;

    private record Request(Coupled owner, Runnable change) {}

    private record Newcomer(Model model, int request) {}

    Structure(Kernel kernel) {
        this.kernel = kernel;
    }

    Atomic[] atomics() {
        return atomics;
    }

    Atomic atomic(int id) {
        return atomics[id];
    }

    boolean isNumberedInOrder() {
        return numberedInOrder;
    }

    int atomicCount() {
        return idLimit - freeIds.size();
    }

    long removals() {
        return removals;
    }

    int nextPriority() {
        if (serving >= 0) {
            kernel.agenda.prioritiesWillChange();
        }
        return priorities++;
    }

    void build(Model root) {
        attach(root, null, root.typeName());
        List<Model> all = expand(root);
        kernel.routes.flatten(all);
        all.forEach(this::start);
    }

    void sortByDeclaration(IdList ids) {
        if (!numberedInOrder && ids.size() > 1) {
            ids.sort((a, b) -> Precedence.byDeclaration(atomics[a], atomics[b]));
        }
    }

    void requireOpen(Coupled model) {
        if (open != model) {
            throw new ModelException("a structure can only change in compose, or in a handler given to onMessage");
        }
    }

    void requireRoom(double more, String name) {
        if (components + more > mostComponents) {
            throw new ModelException("'" + name + "' in " + open.typeName()
                    + " asks for more components than memory holds, which is about " + mostComponents);
        }
    }

    void attach(Model model, Coupled parent, String name) {
        if (model.kernel != null) {
            throw new ModelException("this " + model.typeName() + " is a part of a simulation already");
        }
        if (parent != null) {
            requireRoom(1, name);
        }
        if (model instanceof Coupled coupled && parent != null) {
            coupled.depth = parent.depth + 1;
            if (coupled.depth >= DEEPEST) {
                throw new ModelException(model.typeName() + " contains itself without end: '" + name + "' is " + DEEPEST
                        + " levels deep");
            }
        }
        model.kernel = kernel;
        model.parent = parent;
        model.name = name;
        kernel.routes.addPorts(model);
        components++;
        if (serving >= 0) {
            newcomers.add(new Newcomer(model, serving));
        }
    }

    void detach(Model top) {
        List<Model> all = depthFirst(top, unused -> {});
        for (Model model : all) {
            kernel.events += model.hasBegun() ? 1 : 0;
            if (model instanceof Atomic atomic && atomic.id != Model.DETACHED) {
                if (atomic.nextTime != Resolution.NEVER) {
                    kernel.agenda.cancel(atomic);
                }
                atomics[atomic.id] = null;
                freeIds.add(atomic.id);
            }
            kernel.routes.removePorts(model);
            kernel.listeners.forEach(listener -> listener.removed(model, serving));
            // Only now, so that the debugger's listener can still tell whether it had begun.
            if (model instanceof Atomic atomic) {
                atomic.id = Model.DETACHED;
            }
        }
        components -= all.size();
        removals++;
    }

    void request(Coupled owner, Runnable change) {
        requests.add(new Request(owner, change));
        kernel.listeners.forEach(SimulationListener::changeRequested);
    }

    void applyRequests() {
        if (!requests.isEmpty()) {
            change();
        }
    }

    private void change() {
        for (serving = 0; serving < requests.size(); serving++) {
            Request request = requests.get(serving);
            if (request.owner().exists()) {
                runOpen(request.owner(), request.change());
            }
        }
        serving = -1;
        requests.clear();
        kernel.agenda.structureChanged();
        for (Newcomer newcomer : newcomers) {
            if (newcomer.model().exists()) {
                numberedInOrder = false;
                for (Model model : expand(newcomer.model())) {
                    start(model);
                    kernel.events++;
                    kernel.listeners.forEach(listener -> listener.added(model, newcomer.request()));
                }
            }
        }
        newcomers.clear();
        kernel.routes.tidy();
    }

    private List<Model> expand(Model top) {
        List<Model> all = depthFirst(top, model -> {
            if (!numberedInOrder) {
                model.reseedForNow();
            }
            if (model instanceof Coupled coupled) {
                runOpen(coupled, coupled::compose);
                coupled.composed = true;
                coupled.components.trimToSize();
            } else {
                number((Atomic) model);
            }
        });
        kernel.mailbox.reserve(kernel.ports.boxLimit());
        kernel.activity.reserve(idLimit);
        kernel.agenda.queue.reserve(idLimit);
        return all;
    }

    private void number(Atomic model) {
        model.id = freeIds.isEmpty() ? idLimit++ : freeIds.removeLast();
        if (idLimit > atomics.length) {
            atomics = Arrays.copyOf(atomics, Capacity.atLeast(Math.max(idLimit, components), atomics.length));
        }
        atomics[model.id] = model;
    }

    private void start(Model model) {
        if (model instanceof Atomic atomic) {
            atomic.lastTime = kernel.now;
            try {
                atomic.start();
            } catch (RuntimeException | Error e) {
                throw SimulationException.of(atomic, e);
            }
            kernel.agenda.reschedule(atomic, Resolution.NEVER);
        }
    }

    private void runOpen(Coupled model, Runnable change) {
        open = model;
        try {
            change.run();
        } catch (RuntimeException | Error e) {
            throw SimulationException.of(model, e);
        } finally {
            open = null;
        }
    }

    /** Visits each model before its components are looked at. It keeps its own stack, as hierarchies can be deep. */
    private static List<Model> depthFirst(Model top, Consumer<Model> visit) {
        List<Model> visited = new ArrayList<>();
        Deque<Iterator<Model>> levels = new ArrayDeque<>();
        levels.push(List.of(top).iterator());
        while (!levels.isEmpty()) {
            if (!levels.element().hasNext()) {
                levels.pop();
                continue;
            }
            Model model = levels.element().next();
            if (model != null) {
                visit.accept(model);
                visited.add(model);
                if (model instanceof Coupled coupled) {
                    levels.push(coupled.components.iterator());
                }
            }
        }
        return visited;
    }
}
