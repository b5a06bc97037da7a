package org.espalier.runner.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.espalier.engine.Port;
import org.espalier.engine.Simulation;
import org.espalier.runner.Failure;

/** Prints the root's outputs step by step and, within a step, in the order of the ports. */
public final class OutputTable implements AutoCloseable {
    private final Simulation simulation;
    private final RowFormat format;
    private final Writer out;
    private final List<Row<?>> rows = new ArrayList<>();
    private long step;
    private long tick;

    private record Row<T>(Port<T> port, T value) {}

    public OutputTable(Simulation simulation, RowFormat format, Writer out) {
        this.simulation = simulation;
        this.format = format;
        this.out = out;
        try {
            format.begin(out);
        } catch (IOException e) {
            throw Failure.ofOutput(e);
        }
        for (Port<?> port : simulation.root().ports().all()) {
            if (!port.isInput()) {
                watch(port);
            }
        }
    }

    /** Prints a row of its own for the latest step's time, after that step's outputs. */
    <T> void add(String name, T value) {
        printStep();
        try {
            format.write(simulation.resolution().format(simulation.tick()), name, value);
        } catch (IOException e) {
            throw Failure.ofOutput(e);
        }
    }

    /** Prints all that is left. Call it between steps. */
    public void flush() {
        printStep();
        try {
            out.flush();
        } catch (IOException e) {
            throw Failure.ofOutput(e);
        }
    }

    @Override
    public void close() {
        flush();
    }

    private <T> void watch(Port<T> port) {
        simulation.observe(simulation.root(), port, value -> {
            if (step != simulation.stepCount()) {
                printStep();
                step = simulation.stepCount();
                tick = simulation.tick();
            }
            rows.add(new Row<>(port, value));
        });
    }

    private void printStep() {
        if (rows.isEmpty()) {
            return;
        }
        rows.sort(Comparator.comparingInt(row -> row.port().index()));
        String time = simulation.resolution().format(tick);
        try {
            for (Row<?> row : rows) {
                format.write(time, row.port().name(), row.value());
            }
        } catch (IOException e) {
            throw Failure.ofOutput(e);
        } finally {
            rows.clear();
        }
    }
}
