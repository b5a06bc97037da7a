package org.espalier.runner.trace;

import java.nio.file.Path;
import org.espalier.engine.Simulation;
import org.espalier.engine.SimulationOptions;
import org.espalier.runner.output.JsonLine;
import org.espalier.runner.output.JsonLinesFile;

/** Streams the trace of a run to a file of JSON Lines. {@code docs/trace.md} gives the format. */
public final class TraceFile implements AutoCloseable {
    private static final String FORMAT = "espalier-trace";
    private static final int VERSION = 1;

    private final Simulation simulation;
    private final JsonLinesFile out;
    private boolean complete;

    public TraceFile(Path file, Simulation simulation, SimulationOptions options, TraceFilter filter) {
        this.simulation = simulation;
        out = new JsonLinesFile(file, FORMAT, "a trace");
        line(json -> json.name("format")
                .value(FORMAT)
                .name("version")
                .value(VERSION)
                .name("model")
                .value(simulation.root().typeName())
                .name("seed")
                .value(options.seed())
                .name("resolution")
                .jsonValue(options.resolution().format(1))
                .name("classic")
                .value(options.isClassic()));
        simulation.addListener(new Tracer(simulation, filter, this));
    }

    /** Notes that the run has ended well. */
    public void complete() {
        complete = true;
    }

    public void flush() {
        out.flush();
    }

    @Override
    public void close() {
        try (out) {
            line(json -> json.name("event")
                    .value("end")
                    .name("steps")
                    .value(simulation.stepCount())
                    .name("complete")
                    .value(complete));
        }
    }

    void line(JsonLine line) {
        out.line(line);
    }
}
