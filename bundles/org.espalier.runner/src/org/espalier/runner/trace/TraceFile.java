package org.espalier.runner.trace;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.espalier.engine.Simulation;
import org.espalier.engine.SimulationOptions;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;
import org.espalier.runner.output.JsonLine;

/** Streams the trace of a run to a file of JSON Lines. {@code docs/trace.md} gives the format. */
public final class TraceFile implements AutoCloseable {
    private static final String FORMAT = "espalier-trace";
    private static final int VERSION = 1;

    private final Path file;
    private final Simulation simulation;
    private final Writer out;
    private boolean complete;

    public TraceFile(Path file, Simulation simulation, SimulationOptions options, TraceFilter filter) {
        this.file = file;
        this.simulation = simulation;
        try {
            requireReplaceable();
            // Unlike Files.newBufferedWriter, this does not fail on half of a surrogate pair.
            out = new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(file), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw Failure.of(ExitStatus.WRONG_USAGE, "write " + file, e);
        }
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
        try {
            out.flush();
        } catch (IOException e) {
            throw failure(e);
        }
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
        } catch (IOException e) {
            throw failure(e);
        }
    }

    void line(JsonLine line) {
        try {
            line.writeTo(out);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** A slip such as {@code --trace shop.devs} must not destroy a model. */
    private void requireReplaceable() throws IOException {
        if (Files.isRegularFile(file) && Files.size(file) > 0) {
            byte[] opening = ("{\"format\":\"" + FORMAT).getBytes(StandardCharsets.UTF_8);
            try (InputStream in = Files.newInputStream(file)) {
                if (!Arrays.equals(in.readNBytes(opening.length), opening)) {
                    throw Failure.usage(file + " exists and is not a trace, so it is not overwritten");
                }
            }
        }
    }

    private Failure failure(IOException cause) {
        return Failure.of(ExitStatus.RUN_FAILED, "write " + file, cause);
    }
}
