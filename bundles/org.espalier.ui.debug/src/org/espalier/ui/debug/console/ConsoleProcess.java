package org.espalier.ui.debug.console;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.UnaryOperator;
import org.espalier.ui.debug.running.Run;

/** A run as the Console sees it. */
public final class ConsoleProcess extends Process {
    private static final int HEAD_BYTES = 200_000;
    private static final int TAIL_BYTES = 4_000;

    private final Run run;
    private final Process process;
    private final InputStream output;
    private final InputStream errors;

    private ConsoleProcess(Run run, UnaryOperator<InputStream> filter) {
        this.run = run;
        process = run.process();
        output = filter.apply(run.output());
        errors = filter.apply(run.errors());
    }

    public static Process whole(Run run) {
        return new ConsoleProcess(run, UnaryOperator.identity());
    }

    /** Cuts the output down to what the Console can show. A model with no end time may print for ever. */
    public static Process abridged(Run run) {
        return new ConsoleProcess(run, stream -> new AbridgedStream(stream, HEAD_BYTES, TAIL_BYTES));
    }

    @Override
    public InputStream getInputStream() {
        return output;
    }

    @Override
    public InputStream getErrorStream() {
        return errors;
    }

    @Override
    public OutputStream getOutputStream() {
        return process.getOutputStream();
    }

    @Override
    public int waitFor() throws InterruptedException {
        return process.waitFor();
    }

    @Override
    public int exitValue() {
        return process.exitValue();
    }

    @Override
    public ProcessHandle toHandle() {
        return process.toHandle();
    }

    @Override
    public void destroy() {
        run.terminate();
    }
}
