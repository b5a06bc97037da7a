package org.espalier.runner.output;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.espalier.engine.Atomic;
import org.espalier.engine.Model;
import org.espalier.engine.Simulation;
import org.espalier.engine.SimulationListener;
import org.espalier.runner.trace.TraceFilter;
import org.espalier.runtime.Stateful;
import org.espalier.runtime.values.Printing;

/** Adds rows for the phases and state variables that match some patterns, whenever an instant has changed them. */
public final class StateWatch implements SimulationListener {
    private final List<Pattern> patterns;
    private final Map<Atomic, Map<String, String>> shown = new HashMap<>();
    private final Set<Atomic> touched = new LinkedHashSet<>();

    /** A pattern is a path below the root, in which {@code *} stands for anything. It takes in all that is inside it. */
    public StateWatch(List<String> paths, Simulation simulation) {
        patterns = paths.stream()
                .map(path -> Pattern.compile(TraceFilter.glob(path)))
                .toList();
        Descent.from(simulation.root(), component -> added(component, 0));
        simulation.addListener(this);
    }

    public boolean isIdle() {
        return shown.isEmpty();
    }

    @Override
    public void transitioned(Atomic model, Transition kind) {
        if (shown.containsKey(model)) {
            touched.add(model);
        }
    }

    @Override
    public void added(Model component, int request) {
        if (component instanceof Atomic model) {
            Map<String, String> texts = new HashMap<>();
            show(model, new Stateful.Viewer() {
                @Override
                public <T> void view(String name, T value) {
                    String path = pathOf(model, name).replace(" ", "");
                    if (patterns.stream()
                            .anyMatch(pattern -> pattern.matcher(path).matches())) {
                        texts.put(name, null);
                    }
                }
            });
            if (!texts.isEmpty()) {
                shown.put(model, texts);
                touched.add(model);
            }
        }
    }

    @Override
    public void removed(Model component, int request) {
        if (component instanceof Atomic model) {
            shown.remove(model);
            touched.remove(model);
        }
    }

    /** Prints what has changed. Call it between instants. */
    public void report(OutputTable table) {
        for (Atomic model : touched) {
            Map<String, String> texts = shown.get(model);
            show(model, new Stateful.Viewer() {
                @Override
                public <T> void view(String name, T value) {
                    String text = texts.containsKey(name) ? Printing.quoted(value) : null;
                    if (text != null && !text.equals(texts.put(name, text))) {
                        table.add(pathOf(model, name), value);
                    }
                }
            });
        }
        touched.clear();
    }

    /** A state variable that is called {@code phase} hides the phase. */
    private static void show(Atomic model, Stateful.Viewer viewer) {
        Set<String> names = new HashSet<>();
        if (model instanceof Stateful stateful) {
            stateful.showState(new Stateful.Viewer() {
                @Override
                public <T> void view(String name, T value) {
                    names.add(name);
                    viewer.view(name, value);
                }
            });
        }
        if (!names.contains("phase")) {
            viewer.view("phase", model.phase());
        }
    }

    private static String pathOf(Atomic model, String variable) {
        String path = model.path() + "." + variable;
        return path.substring(path.indexOf('.') + 1);
    }
}
