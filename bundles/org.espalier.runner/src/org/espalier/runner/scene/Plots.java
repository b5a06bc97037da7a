package org.espalier.runner.scene;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.espalier.engine.Model;
import org.espalier.engine.Port;
import org.espalier.engine.inspection.Internals;
import org.espalier.runner.output.Descent;
import org.espalier.runner.output.JsonValues;
import org.espalier.runtime.Stateful;

/** Finds the library's {@code Plot} models in a run. */
public final class Plots {
    private Plots() {}

    /** The state of each plot, as a JSON object with its {@code figures} and {@code trails}. */
    public static List<String> states(Model root) {
        List<String> states = new ArrayList<>();
        Descent.from(root, component -> {
            if (isPlot(component) && Internals.INSTANCE.hasBegun(component)) {
                states.add(stateOf((Stateful) component));
            }
        });
        return states;
    }

    /** A compiled model does not know its package, so a user's own Plot is told apart by its port. */
    static boolean isPlot(Model model) {
        return model instanceof Stateful
                && "Plot".equals(model.typeName())
                && model.ports().find("draw").filter(Port::isInput).isPresent();
    }

    private static String stateOf(Stateful plot) {
        StringWriter text = new StringWriter();
        text.append('{');
        plot.showState(new Stateful.Viewer() {
            @Override
            public <T> void view(String name, T value) {
                text.append(text.getBuffer().length() > 1 ? ",\"" : "\"")
                        .append(name)
                        .append("\":");
                try {
                    JsonValues.write(value, new JsonWriter(text));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        });
        return text.append('}').toString();
    }
}
