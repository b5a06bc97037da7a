package org.espalier.ui.debugger.model;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Status;
import org.espalier.ui.debug.console.AbridgedStream;

/**
 * The adapter's process as the Console sees it. Its real streams carry the protocol, so the Console gets what the
 * protocol's output events bring.
 */
public final class AdapterProcess extends Process {
    private static final int HEAD_BYTES = 1_000_000;
    private static final int TAIL_BYTES = 4_000;

    private final Process child;
    private final Pipe output = Pipe.open();
    private final Pipe errors = Pipe.open();
    private final InputStream shownOutput = shown(output);
    private final InputStream shownErrors = shown(errors);
    private final CompletableFuture<Void> errorsRead = new CompletableFuture<>();
    private volatile boolean endExpected;

    private AdapterProcess(Process child) throws IOException {
        this.child = child;
        Thread reader = new Thread(this::copyErrors, "Espalier debugger's errors");
        reader.setDaemon(true);
        reader.start();
    }

    public static AdapterProcess of(Process child) throws CoreException {
        try {
            return new AdapterProcess(child);
        } catch (IOException e) {
            child.destroyForcibly();
            throw new CoreException(Status.error("The debugger could not be started.", e));
        }
    }

    @Override
    public InputStream getInputStream() {
        return shownOutput;
    }

    @Override
    public InputStream getErrorStream() {
        return shownErrors;
    }

    @Override
    public OutputStream getOutputStream() {
        return OutputStream.nullOutputStream();
    }

    @Override
    public int waitFor() throws InterruptedException {
        return child.waitFor();
    }

    @Override
    public int exitValue() {
        return child.exitValue();
    }

    @Override
    public ProcessHandle toHandle() {
        return child.toHandle();
    }

    @Override
    public void destroy() {
        expectEnd();
        child.toHandle().destroyForcibly();
    }

    Process child() {
        return child;
    }

    void expectEnd() {
        endExpected = true;
    }

    void print(String text, boolean isRow) {
        ByteBuffer bytes = StandardCharsets.UTF_8.encode(text);
        try {
            while (bytes.hasRemaining()) {
                (isRow ? output : errors).sink().write(bytes);
            }
        } catch (IOException consoleIsGone) {
            bytes.clear();
        }
    }

    /** To be called when the protocol's stream has ended. It waits for the process, and tells if that was lost. */
    boolean finish() {
        child.onExit().join();
        errorsRead.completeOnTimeout(null, 2, TimeUnit.SECONDS).join();
        boolean lost = !endExpected;
        if (lost) {
            print(
                    "error: the simulation's process has ended unexpectedly, with the exit status " + child.exitValue()
                            + ". It was killed, or it ran out of memory.\n",
                    false);
        }
        try {
            output.sink().close();
            errors.sink().close();
        } catch (IOException e) {
            ILog.get().warn("Cannot close the debugger's Console", e);
        }
        return lost;
    }

    private void copyErrors() {
        try (BufferedReader lines = child.errorReader(StandardCharsets.UTF_8)) {
            lines.lines().forEach(line -> print(line + "\n", false));
            errorsRead.complete(null);
        } catch (IOException | UncheckedIOException processIsGone) {
            errorsRead.complete(null);
        }
    }

    private static InputStream shown(Pipe pipe) {
        return new AbridgedStream(Channels.newInputStream(pipe.source()), HEAD_BYTES, TAIL_BYTES);
    }
}
