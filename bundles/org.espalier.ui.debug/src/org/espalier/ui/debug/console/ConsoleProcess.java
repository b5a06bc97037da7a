package org.espalier.ui.debug.console;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.UnaryOperator;

/** A process as the Console sees it. */
public final class ConsoleProcess extends Process {
    private static final int HEAD_BYTES = 200_000;
    private static final int TAIL_BYTES = 4_000;

    private final Process process;
    private final InputStream output;
    private final InputStream errors;

    private ConsoleProcess(Process process, UnaryOperator<InputStream> filter) {
        this.process = process;
        output = filter.apply(process.getInputStream());
        errors = filter.apply(process.getErrorStream());
    }

    public static Process whole(Process process) {
        return new ConsoleProcess(process, UnaryOperator.identity());
    }

    /** Cuts the output down to what the Console can show. A model with no end time may print for ever. */
    public static Process abridged(Process process) {
        return new ConsoleProcess(process, stream -> new AbridgedStream(stream, HEAD_BYTES, TAIL_BYTES));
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

    /** Through the handle, which leaves the streams open, so that the Console reads them to their end. */
    @Override
    public void destroy() {
        process.toHandle().destroy();
    }
}
