package org.espalier.debug.inspection;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.espalier.compiler.debugging.Layout;
import org.espalier.compiler.debugging.Site;
import org.espalier.debug.run.Execution;
import org.espalier.debug.run.Hierarchy;
import org.espalier.engine.Atomic;
import org.espalier.engine.Model;
import org.espalier.engine.Port;
import org.espalier.engine.Resolution;
import org.espalier.engine.inspection.Internals;
import org.espalier.lang.types.Type;
import org.espalier.model.devs.StateVariable;
import org.espalier.runtime.values.ValueList;

/** Lists the names that a frame sees. */
public final class Bindings {
    private final Execution execution;
    private final Resolution resolution;

    public Bindings(Execution execution) {
        this.execution = execution;
        this.resolution = execution.debuggee().resolution();
    }

    /** In the order of their groups. A name may occur twice, and then the first counts. */
    public List<Binding> of(Frame frame) {
        List<Binding> all = new ArrayList<>();
        for (int i = 0; i < frame.variables().size(); i++) {
            int index = i;
            Site.Local local = frame.variables().get(index);
            all.add(new Binding(
                    local.name(),
                    Binding.Group.LOCALS,
                    local.type(),
                    at -> at.values().get(index)));
        }
        if (frame.component() != null && !frame.isFunction()) {
            addMembers(frame.component(), all);
            if (Hierarchy.inner(frame.component()) instanceof Atomic model) {
                addAtomic(model, all);
            }
        }
        all.add(timing("now", Type.REAL, at -> resolution.time(execution.tick())));
        if (frame.component() != null) {
            all.add(timing("path", Type.TEXT, at -> at.component().path()));
        }
        all.sort(Comparator.comparing(Binding::group));
        return all;
    }

    private void addMembers(Model component, List<Binding> all) {
        List<Model> layers = Hierarchy.layers(component);
        for (int i = 0; i < layers.size(); i++) {
            int layer = i;
            for (Layout.Slot slot :
                    layoutOf(layers.get(layer)).map(Layout::slots).orElse(List.of())) {
                String name = slot.variable().getName();
                all.add(new Binding(
                        name,
                        slot.variable() instanceof StateVariable ? Binding.Group.STATE : Binding.Group.PARAMETERS,
                        slot.type(),
                        at -> execution
                                .hierarchy()
                                .read(Hierarchy.layers(at.component()).get(layer), name)));
            }
        }
    }

    private void addAtomic(Atomic model, List<Binding> all) {
        Optional<Layout> layout = layoutOf(model);
        for (Port<?> port : model.ports().all()) {
            if (port.isInput()) {
                // The language has no name for the type of a signal, but a bag of them can still be counted.
                Type bag = layout.map(known -> known.portTypes().get(port.name()))
                        .map(type -> Type.listOf(type.kind() == Type.Kind.SIGNAL ? Type.BOOL : type))
                        .orElse(null);
                all.add(new Binding(
                        port.name(),
                        Binding.Group.INPUTS,
                        bag,
                        at -> ValueList.copyOf(Internals.INSTANCE.messages(atomic(at), port))));
            }
        }
        if (layout.isEmpty()) {
            addJavaFields(model, all);
        }
        all.add(timing("phase", Type.TEXT, at -> atomic(at).phase()));
        all.add(timing("remaining", Type.REAL, at -> {
            long next = atomic(at).nextTick();
            return resolution.time(next == Resolution.NEVER ? next : next - execution.tick());
        }));
        all.add(timing(
                "elapsed",
                Type.REAL,
                at -> resolution.time(execution.tick() - Internals.INSTANCE.lastTick(atomic(at)))));
    }

    private static void addJavaFields(Atomic model, List<Binding> all) {
        for (Class<?> type = model.getClass(); type != Atomic.class; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers()) && field.trySetAccessible()) {
                    all.add(new Binding(field.getName(), Binding.Group.STATE, null, at -> read(field, atomic(at))));
                }
            }
        }
    }

    private static Object read(Field field, Atomic model) {
        try {
            return field.get(model);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private Optional<Layout> layoutOf(Model layer) {
        return execution.debuggee().build().layoutOf(layer.getClass());
    }

    private static Binding timing(String name, Type type, Function<Frame, ?> reader) {
        return new Binding(name, Binding.Group.TIMING, type, reader);
    }

    private static Atomic atomic(Frame frame) {
        return (Atomic) Hierarchy.inner(frame.component());
    }
}
