package org.espalier.runtime.remote;

import org.espalier.engine.Coupled;
import org.espalier.engine.Model;
import org.espalier.runtime.designs.Overrides;

/**
 * Lets a coordinator swap components for stand-ins. Components are made by their parents, which know nothing of hosts,
 * so the choice belongs to the thread that builds and runs the simulation.
 */
public final class Placing {
    private static final ThreadLocal<Placer> CURRENT = new ThreadLocal<>();

    /** Gives a component itself, or a model with the same ports. The path leaves out the root. */
    public interface Placer {
        Model place(Model component, String path);
    }

    private Placing() {}

    public static void during(Placer placer, Runnable work) {
        CURRENT.set(placer);
        try {
            work.run();
        } finally {
            CURRENT.remove();
        }
    }

    /** For a component that is about to be added. */
    public static Model place(Model component, Coupled owner, String name, long... indices) {
        return CURRENT.get().place(component, Overrides.pathOf(owner, name, indices));
    }
}
