package org.espalier.debug.run;

import com.google.common.collect.Iterables;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.espalier.compiler.debugging.DebugBuild;
import org.espalier.compiler.debugging.Layout;
import org.espalier.engine.Coupled;
import org.espalier.engine.Model;
import org.espalier.runtime.bridge.JavaAdapter;
import org.espalier.runtime.designs.DesignShell;
import org.espalier.runtime.values.CopyOnWrite;

/**
 * The components as a modeler sees them. The shell of a design and the adapter of a Java model each hold one model
 * without a name, and the two count as one.
 */
public final class Hierarchy {
    private final DebugBuild build;
    private final Map<String, Model> found = new HashMap<>();
    private final Map<Class<?>, Map<String, Field>> fields = new HashMap<>();
    private Model root;

    Hierarchy(DebugBuild build) {
        this.build = build;
    }

    /** The one that has the name and the ports. */
    public static Model outer(Model model) {
        return model.name().isEmpty() ? model.parent().map(Hierarchy::outer).orElse(model) : model;
    }

    /** The one that has the state or the components. */
    public static Model inner(Model model) {
        boolean wraps = model instanceof JavaAdapter || model instanceof DesignShell;
        return wraps
                ? ((Coupled) model)
                        .components().stream().findFirst().map(Hierarchy::inner).orElse(model)
                : model;
    }

    /** All that count as one with a model, from the inside out. */
    public static List<Model> layers(Model model) {
        List<Model> layers = new ArrayList<>(List.of(inner(model)));
        for (Model outer = outer(model); Iterables.getLast(layers) != outer; ) {
            layers.add(Iterables.getLast(layers).parent().orElseThrow());
        }
        return layers;
    }

    public static List<Model> children(Model model) {
        return inner(model) instanceof Coupled coupled ? coupled.components() : List.of();
    }

    public Model root() {
        return root;
    }

    /** The component at a path, in which the root's name may be left out. */
    public Optional<Model> find(String path) {
        Model known = found.get(path);
        if (known != null && known.exists() || root == null) {
            return Optional.ofNullable(known);
        }
        List<String> names = path.isBlank() ? List.of() : List.of(path.strip().split("\\s*\\.\\s*"));
        Optional<Model> model = Optional.of(root)
                .filter(top -> !names.isEmpty() && top.name().equals(names.get(0)))
                .flatMap(top -> below(top, names.subList(1, names.size())))
                .or(() -> below(root, names));
        model.ifPresent(component -> found.put(path, component));
        return model;
    }

    public Model get(String path) {
        return find(Objects.requireNonNullElse(path, ""))
                .orElseThrow(() -> new Refusal("there is no component '" + path + "' now"));
    }

    /** Its declaration, if it has one: a model written in Java has its adapter's. */
    public Optional<Layout> layoutOf(Model model) {
        return layers(model).stream()
                .flatMap(layer -> build.layoutOf(layer.getClass()).stream())
                .findFirst();
    }

    /** The value of a parameter or a state variable of a compiled class. It is null until the model has started. */
    public Object read(Model model, String name) {
        try {
            return fieldOf(model, name).get(model);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    <T> void write(Model model, String name, T value) {
        try {
            fieldOf(model, name).set(model, CopyOnWrite.share(value));
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    /** After a snapshot is restored, a path may belong to another object. */
    void reset(Model newRoot) {
        root = newRoot;
        found.clear();
    }

    private Field fieldOf(Model model, String name) {
        return fields.computeIfAbsent(model.getClass(), this::fieldsOf).get(name);
    }

    private Map<String, Field> fieldsOf(Class<?> type) {
        Map<String, Field> byName = new HashMap<>();
        for (Layout.Slot slot : build.layoutOf(type).orElseThrow().slots()) {
            try {
                Field field = type.getDeclaredField(slot.field());
                field.setAccessible(true);
                byName.put(slot.variable().getName(), field);
            } catch (NoSuchFieldException e) {
                throw new IllegalStateException(e);
            }
        }
        return byName;
    }

    private static Optional<Model> below(Model top, List<String> names) {
        Optional<Model> model = Optional.of(top);
        for (String name : names) {
            String spelt = name.replace(" ", "").replace(",", ", ");
            model = model.flatMap(parent -> children(parent).stream()
                    .filter(child -> child.name().equals(spelt))
                    .findFirst());
        }
        return model;
    }
}
