package org.espalier.engine;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Passes on what components log. While transitions run in parallel it holds lines back, to keep their order. */
final class Log {
    private final Kernel kernel;
    private final Map<Model, List<String>> held = new IdentityHashMap<>();
    private boolean holding;

    Log(Kernel kernel) {
        this.kernel = kernel;
    }

    synchronized void write(Model component, String text) {
        if (holding) {
            held.computeIfAbsent(component, unused -> new ArrayList<>()).add(text);
        } else {
            kernel.options.log().write(kernel.formattedTime(), component, text);
        }
    }

    synchronized void setHolding(boolean value) {
        holding = value;
    }

    /** Passes on the lines held for a component, once holding has ended. */
    void release(Model component) {
        if (!held.isEmpty()) {
            Objects.requireNonNullElse(held.remove(component), List.<String>of())
                    .forEach(text -> write(component, text));
        }
    }
}
