package org.espalier.engine;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.espalier.engine.store.CouplingGraph;

/**
 * A coupled DEVS model. Its structure is made in {@link #compose}, and can change in the handlers given to
 * {@link #onMessage}. Where a method takes a model and a port, the model is a component or, for its own ports,
 * {@code this}.
 */
public abstract non-sealed class Coupled extends Model {
    /** In the order of their addition. A removed one leaves a null behind until the list is half empty. */
    final ArrayList<Model> components = new ArrayList<>();

    int depth;
    boolean composed;

    private int holes;
    private Map<Model, Integer> priorities = Map.of();

    protected Coupled(Ports ports) {
        super(ports);
    }

    /** Adds the components and couplings. It runs once, before those of the components are made. */
    protected abstract void compose();

    /** Its components in the order of their addition. */
    public final List<Model> components() {
        return components.stream().filter(Objects::nonNull).toList();
    }

    /** Adds a component. Give each a different name, since its random stream follows from it. */
    protected final <M extends Model> M add(String name, M component) {
        adopt(component, name);
        return component;
    }

    /** Makes an empty family of components that share a name and differ in their indices. */
    protected final Family family(String name) {
        return new Family(this, name);
    }

    /** Removes a component with its couplings and its pending event. */
    protected final void remove(Model component) {
        kernel.structure.requireOpen(this);
        requireComponent(component);
        kernel.structure.detach(component);
        components.set(component.position, null);
        if (!priorities.isEmpty()) {
            priorities.remove(component);
        }
        if (++holes > components.size() / 2) {
            components.removeIf(Objects::isNull);
            for (int i = 0; i < components.size(); i++) {
                components.get(i).position = i;
            }
            holes = 0;
        }
    }

    /** Couples two ports. Couplings are a set: making one twice changes nothing. */
    protected final <T> void connect(Model from, Port<T> source, Model to, Port<T> target) {
        couple(from, source, to, target);
    }

    /** Couples a port of any type to one that only takes note of each message. */
    protected final void connectSignal(Model from, Port<?> source, Model to, Port<Signal> target) {
        couple(from, source, to, target);
    }

    /** Couples two ports through a function, which must not change anything. */
    protected final <S, T> void connect(
            Model from, Port<S> source, Model to, Port<T> target, Function<? super S, ? extends T> translation) {
        relay(from, source, to, target, message -> message.forward(to, target, translation.apply(message.value())));
    }

    /** Lets a relay decide for each message where it goes and as what. It lasts as long as its source. */
    protected final <T> void relay(Model from, Port<T> source, Relay<T> relay) {
        kernel.routes.link(sourceNumber(from, source), CouplingGraph.NONE, new Message<>(this, from, source, relay));
    }

    /** A relay that counts as a coupling between two ports: it ends when they are disconnected or either is removed. */
    protected final <T> void relay(Model from, Port<T> source, Model to, Port<?> target, Relay<T> relay) {
        kernel.routes.link(
                sourceNumber(from, source), targetNumber(from, to, target), new Message<>(this, from, source, relay));
    }

    /** Removes the couplings between two ports, if there are any. */
    protected final void disconnect(Model from, Port<?> source, Model to, Port<?> target) {
        kernel.routes.disconnect(sourceNumber(from, source), targetNumber(from, to, target));
    }

    /**
     * Changes the structure for each message at a port. The handler runs at the end of the message's step, after all
     * its transitions, and may add, remove, connect and disconnect.
     */
    protected final <T> void onMessage(Model from, Port<T> source, Consumer<? super T> change) {
        relay(from, source, message -> {
            T value = message.value();
            kernel.structure.request(this, () -> change.accept(value));
        });
    }

    /** In classic DEVS, lets a component win ties over those selected after it and those never selected. */
    protected final void select(Model component) {
        kernel.structure.requireOpen(this);
        requireComponent(component);
        if (priorities.isEmpty()) {
            priorities = new IdentityHashMap<>();
        }
        if (!priorities.containsKey(component)) {
            priorities.put(component, kernel.structure.nextPriority());
        }
    }

    @Override
    final boolean hasBegun() {
        return composed;
    }

    final int priorityOf(Model component) {
        return priorities.isEmpty() ? Integer.MAX_VALUE : priorities.getOrDefault(component, Integer.MAX_VALUE);
    }

    final void adopt(Model component, String name) {
        requireExistence();
        kernel.structure.requireOpen(this);
        kernel.structure.attach(component, this, name);
        component.position = components.size();
        components.add(component);
    }

    /** The number of a port at which a coupling from the given model may end. */
    final int targetNumber(Model from, Model to, Port<?> target) {
        if (to != this) {
            requireComponent(to);
            if (to == from) {
                throw new ModelException("'" + to.name() + "' cannot be coupled to itself");
            }
        }
        if (target.isInput() == (to == this)) {
            throw new ModelException("a coupling cannot end at '" + target + "' of " + to);
        }
        return to.number(target);
    }

    private int sourceNumber(Model from, Port<?> source) {
        requireExistence();
        kernel.structure.requireOpen(this);
        if (from != this) {
            requireComponent(from);
        }
        if (source.isInput() != (from == this)) {
            throw new ModelException("a coupling cannot start at '" + source + "' of " + from);
        }
        return from.number(source);
    }

    private void couple(Model from, Port<?> source, Model to, Port<?> target) {
        if (!source.type().feeds(target.type())) {
            throw new ModelException(
                    "'" + source + "' carries " + source.type() + ", but '" + target + "' carries " + target.type());
        }
        kernel.routes.connect(sourceNumber(from, source), targetNumber(from, to, target));
    }

    private void requireComponent(Model component) {
        component.requireExistence();
        if (component.parent != this) {
            throw new ModelException(component + " is not a component of " + this);
        }
    }
}
