package org.espalier.debug.run;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.espalier.engine.Model;

/** Tests components by their paths, and remembers the answers, since a path takes long to spell. */
public final class ComponentTest implements Predicate<Model> {
    private static final int MOST_REMEMBERED = 1 << 18;

    private final Predicate<String> test;
    private final Map<Model, Boolean> answers = new IdentityHashMap<>();

    public ComponentTest(Predicate<String> test) {
        this.test = test;
    }

    /** For a component and all that is inside it. */
    public static ComponentTest within(String top) {
        return new ComponentTest(path -> path.equals(top) || path.startsWith(top + "."));
    }

    @Override
    public boolean test(Model component) {
        if (answers.size() == MOST_REMEMBERED) {
            answers.clear();
        }
        return answers.computeIfAbsent(component, model -> test.test(model.path()));
    }
}
