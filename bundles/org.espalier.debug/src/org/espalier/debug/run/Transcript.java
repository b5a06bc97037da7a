package org.espalier.debug.run;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.espalier.engine.Port;
import org.espalier.engine.Resolution;
import org.espalier.engine.Simulation;
import org.espalier.runner.output.RowFormat;

/** Prints a run's outputs and its log as a plain run does, and each only once however often its step is replayed. */
public final class Transcript {
    private static final int FULL = 1 << 15;

    private final Printer printer;
    private final RowFormat format;
    private final Resolution resolution;
    private final StringWriter table = new StringWriter();
    private final StringBuilder log = new StringBuilder();
    private final List<Row<?>> rows = new ArrayList<>();
    private Consumer<Row<?>> reader = row -> {};
    private long step;
    private long tick;
    private long lines;
    private long printedStep;
    private Position loggedTo = new Position(0, 0);

    /** Where the texts go. */
    public interface Printer {
        void output(String text);

        void log(String text);

        /** Tells the user something about the debugger itself. */
        void remark(String line);
    }

    /** A message at an output of the root. */
    public record Row<T>(long tick, Port<T> port, T value) {}

    Transcript(Debuggee debuggee, Printer printer) {
        this.printer = printer;
        this.format = debuggee.options().rowFormat();
        this.resolution = debuggee.resolution();
        try {
            format.begin(table);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Shows every row to a reader while some work is done, whether it has been printed before or not. */
    public void read(Consumer<Row<?>> rowReader, Runnable work) {
        Consumer<Row<?>> before = reader;
        reader = rowReader;
        try {
            work.run();
        } finally {
            reader = before;
        }
    }

    public void flush() {
        if (!log.isEmpty()) {
            printer.log(log.toString());
            log.setLength(0);
        }
        if (!table.getBuffer().isEmpty()) {
            printer.output(table.toString());
            table.getBuffer().setLength(0);
        }
    }

    void observe(Simulation simulation) {
        simulation.root().ports().all().stream()
                .filter(port -> !port.isInput())
                .forEach(port -> observe(simulation, port));
    }

    void beginStep(long number, long time) {
        step = number;
        tick = time;
        lines = 0;
        if (!rows.isEmpty()) {
            rows.clear();
        }
    }

    void endStep() {
        if (!rows.isEmpty()) {
            printRows();
        }
    }

    /** At once, since a log is how a modeler finds the loop that never ends. */
    void log(String line) {
        Position position = new Position(step, ++lines);
        if (loggedTo.isBefore(position)) {
            loggedTo = position;
            log.append(line).append('\n');
            flush();
        }
    }

    /** The run has taken another course from within the present step, or from before the next. */
    void diverge(boolean withinStep) {
        printedStep = withinStep ? step - 1 : step;
        loggedTo = new Position(step, lines);
    }

    private <T> void observe(Simulation simulation, Port<T> port) {
        simulation.observe(simulation.root(), port, value -> rows.add(new Row<>(tick, port, value)));
    }

    private void printRows() {
        rows.sort(Comparator.comparingInt(row -> row.port().index()));
        rows.forEach(reader);
        if (step > printedStep) {
            printedStep = step;
            try {
                for (Row<?> row : rows) {
                    format.write(resolution.format(tick), row.port().name(), row.value());
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            if (table.getBuffer().length() > FULL) {
                flush();
            }
        }
        rows.clear();
    }
}
