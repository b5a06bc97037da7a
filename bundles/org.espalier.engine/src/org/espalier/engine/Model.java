package org.espalier.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A component of one simulation: an {@link Atomic} or a {@link Coupled} model. */
public abstract sealed class Model implements Context permits Atomic, Coupled {

    static final int DETACHED = -1;

    private static final long[] NO_INDICES = {};
    private static final int LONGEST_PATH = 24;

    final Ports ports;
    Kernel kernel;
    Coupled parent;
    String name = "";
    /** Null for a single index that fits in {@link #onlyIndex}. An array for each member would lie between them in memory. */
    private long[] indices = NO_INDICES;

    private int onlyIndex;

    /** The number of its first port among those of the whole simulation. */
    int firstPort = DETACHED;

    /** Its place in its parent's list of components. */
    int position;

    private RandomStream random;

    Model(Ports ports) {
        this.ports = ports;
    }

    public final Ports ports() {
        return ports;
    }

    /** The model that it is a component of; empty for the root. */
    public final Optional<Coupled> parent() {
        return Optional.ofNullable(parent);
    }

    /** Its name in its parent, such as {@code stage[1]}. The root is named after its type. */
    public final String name() {
        return nameOf(name, indices());
    }

    /** One of its indices, if it is a member of a {@link Family}. */
    public final long index(int dimension) {
        return indices == null && dimension == 0 ? onlyIndex : indices()[dimension];
    }

    /** The names from the root down, such as {@code Shop.stage[1]}. A component named "" shares its parent's path. */
    public final String path() {
        return String.join(".", names());
    }

    /** The name of its kind of model, by default that of its class. */
    public String typeName() {
        return getClass().getSimpleName();
    }

    /** Whether it is a part of a simulation, and has not been removed. */
    public final boolean exists() {
        return firstPort != DETACHED;
    }

    @Override
    public final RandomStream random() {
        if (random == null) {
            requireExistence();
            List<String> names = names();
            random = new RandomStream(kernel.options.seed()).derive(String.join(".", names.subList(1, names.size())));
        }
        return random;
    }

    @Override
    public final void log(String text) {
        requireExistence();
        kernel.log.write(this, text);
    }

    /** Its path, without the middle if it is very long. */
    @Override
    public String toString() {
        List<String> names = names();
        int half = LONGEST_PATH / 2;
        return names.size() <= LONGEST_PATH
                ? String.join(".", names)
                : String.join(".", names.subList(0, half)) + ".(" + (names.size() - LONGEST_PATH) + " more)."
                        + String.join(".", names.subList(names.size() - half, names.size()));
    }

    /** Whether it has been composed or numbered, which for a new component comes at the end of its step. */
    abstract boolean hasBegun();

    final int rank() {
        return indices == null ? 1 : indices.length;
    }

    final long[] indices() {
        return indices == null ? new long[] {onlyIndex} : indices;
    }

    final void setIndex(long index) {
        onlyIndex = (int) index;
        indices = onlyIndex == index ? null : new long[] {index};
    }

    final void setIndices(long[] values) {
        indices = values.length == 0 ? NO_INDICES : values.clone();
    }

    /** Gives it a stream of its own for this time, so that it does not repeat the numbers of a namesake before it. */
    final void reseedForNow() {
        random = random().derive("@" + kernel.formattedTime());
    }

    /** The number of one of its ports among those of the whole simulation. */
    final int number(Port<?> port) {
        if (port.owner() != ports) {
            throw new ModelException("'" + port + "' is not a port of " + this);
        }
        return firstPort + port.index();
    }

    final void requireExistence() {
        if (!exists()) {
            throw new ModelException(
                    kernel == null
                            ? "this " + typeName() + " is not a part of a simulation yet"
                            : "'" + name() + "' has been removed");
        }
    }

    static String nameOf(String name, long... indices) {
        return indices.length == 0 ? name : name + Arrays.toString(indices);
    }

    private List<String> names() {
        List<String> names = new ArrayList<>();
        for (Model model = this; model != null; model = model.parent) {
            if (!model.name.isEmpty() || model.parent == null) {
                names.add(model.name());
            }
        }
        Collections.reverse(names);
        return names;
    }
}
