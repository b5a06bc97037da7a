package org.espalier.runner.scene;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.espalier.engine.Atomic;
import org.espalier.engine.Model;
import org.espalier.engine.Port;
import org.espalier.engine.Simulation;
import org.espalier.engine.SimulationListener;
import org.espalier.runner.output.JsonLine;
import org.espalier.runner.output.JsonLinesFile;
import org.espalier.runner.output.JsonValues;

/** Records all that the plots of a run are sent. {@code docs/scenes.md} gives the format. */
public final class SceneFile implements SimulationListener, AutoCloseable {
    public static final String FORMAT = "espalier-scene";
    public static final int VERSION = 1;

    /** A reader keeps them all in memory. */
    private static final int MOST_CHANGES = 1_000_000;

    private final Simulation simulation;
    private final JsonLinesFile out;
    private final Consumer<String> warnings;
    private long changes;

    public SceneFile(Path file, Simulation simulation, Consumer<String> warnings) {
        this.simulation = simulation;
        this.warnings = warnings;
        out = new JsonLinesFile(file, FORMAT, "a scene");
        out.line(json -> json.name("format").value(FORMAT).name("version").value(VERSION));
        simulation.addListener(this);
    }

    @Override
    public <T> void delivered(Atomic receiver, Port<T> port, T value) {
        if (Plots.isPlot(receiver)) {
            add(receiver, json -> JsonValues.write(value, json.name("draw")));
        }
    }

    @Override
    public void removed(Model component, int request) {
        if (Plots.isPlot(component)) {
            add(component, json -> json.name("removed").value(true));
        }
    }

    public void flush() {
        out.flush();
    }

    @Override
    public void close() {
        out.close();
    }

    private void add(Model plot, JsonLine change) {
        String time = simulation.resolution().format(simulation.tick());
        if (++changes <= MOST_CHANGES) {
            out.line(json -> change.writeMembers(
                    json.name("time").jsonValue(time).name("plot").value(plot.path())));
        } else if (changes == MOST_CHANGES + 1) {
            warnings.accept("warning: the scene ends at time " + time + ", since it holds at most a million drawings");
        }
    }
}
