package org.espalier.runner.input;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.espalier.runtime.reading.BadValueException;

/** Events that are typed or piped in during a real-time run, a line each: {@code port,value} or {@code time,port,value}. */
public final class LiveEvents implements WallClock {
    private static final int MOST_WAITING = 10_000;

    private final BlockingQueue<Optional<String>> lines = new LinkedBlockingQueue<>(MOST_WAITING);
    private final EventParser parser;
    private boolean open;
    private long lineNumber;

    /** Leaves the stream alone unless the model has inputs. */
    public LiveEvents(InputStream in, EventParser parser, boolean hasInputs) {
        this.parser = parser;
        this.open = hasInputs;
        if (hasInputs) {
            Thread reader = new Thread(() -> readLines(in), "Espalier live events");
            reader.setDaemon(true);
            reader.start();
        }
    }

    @Override
    public long nanos() {
        return System.nanoTime();
    }

    @Override
    public boolean mayBringEvents() {
        return open;
    }

    @Override
    public Optional<InputEvent<?>> await(long nanos) throws InterruptedException {
        Optional<String> line = lines.poll(nanos, TimeUnit.NANOSECONDS);
        if (line == null) {
            return Optional.empty();
        }
        open = line.isPresent();
        lineNumber++;
        try {
            return line.map(text -> text.replace("\uFEFF", ""))
                    .filter(text -> !text.isBlank())
                    .flatMap(this::parse);
        } catch (BadValueException e) {
            throw new BadValueException("line " + lineNumber + " of standard input is ignored: " + e.getMessage());
        }
    }

    private Optional<InputEvent<?>> parse(String line) {
        List<String> cells = new ArrayList<>(EventFile.cells(line, ','));
        if (String.join(",", cells).equalsIgnoreCase("time,port,value")) {
            return Optional.empty();
        }
        // A port's name cannot begin like a time. Time 0 has always passed, so it stands for now.
        String first = cells.get(0).strip();
        if (first.isEmpty()) {
            cells.set(0, "0");
        } else if (!Character.isDigit(first.charAt(0)) && first.charAt(0) != '.') {
            cells.add(0, "0");
        }
        if (cells.size() < 2 || cells.size() > 3) {
            throw new BadValueException(
                    "expected port,value or time,port,value, with a value that has commas in quotes");
        }
        return Optional.of(parser.parse(cells.get(0), cells.get(1), cells.size() == 3 ? cells.get(2) : "", false));
    }

    private void readLines(InputStream in) {
        BufferedReader reader = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
        try {
            Optional<String> line;
            do {
                line = nextLine(reader);
                lines.put(line);
            } while (line.isPresent());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static Optional<String> nextLine(BufferedReader reader) {
        try {
            return Optional.ofNullable(reader.readLine());
        } catch (IOException e) {
            // A stream that cannot be read, as under nohup, brings no events.
            return Optional.empty();
        }
    }
}
