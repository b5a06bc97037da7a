package org.espalier.runner.output;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.espalier.engine.Coupled;
import org.espalier.engine.Model;

/** The way down through a running model. */
public final class Descent {
    private Descent() {}

    /** Visits a model and all inside it, in the order of declaration. Hierarchies can be too deep for recursion. */
    public static void from(Model top, Consumer<Model> visit) {
        Deque<Model> pending = new ArrayDeque<>(List.of(top));
        while (!pending.isEmpty()) {
            Model next = pending.pop();
            visit.accept(next);
            if (next instanceof Coupled coupled) {
                List<Model> components = coupled.components();
                for (int i = components.size() - 1; i >= 0; i--) {
                    pending.push(components.get(i));
                }
            }
        }
    }
}
