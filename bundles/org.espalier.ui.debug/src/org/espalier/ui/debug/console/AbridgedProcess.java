package org.espalier.ui.debug.console;

import java.io.InputStream;
import java.io.OutputStream;

/** A process whose output is cut down to what the Console can show. A model with no end time may print for ever. */
public final class AbridgedProcess extends Process {
    private static final int HEAD_BYTES = 200_000;
    private static final int TAIL_BYTES = 4_000;

    private final Process process;
    private final InputStream output;
    private final InputStream errors;

    public AbridgedProcess(Process process) {
        this.process = process;
        output = new AbridgedStream(process.getInputStream(), HEAD_BYTES, TAIL_BYTES);
        errors = new AbridgedStream(process.getErrorStream(), HEAD_BYTES, TAIL_BYTES);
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
        process.destroy();
    }
}
