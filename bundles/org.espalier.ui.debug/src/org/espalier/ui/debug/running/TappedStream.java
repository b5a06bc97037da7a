package org.espalier.ui.debug.running;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.SafeRunner;

/** Copies what is read from a stream to other readers. A line that is cut off at the end is not copied. */
public final class TappedStream extends FilterInputStream {
    private static final int PIPE_BYTES = 1 << 18;

    private final List<PipedOutputStream> taps = new CopyOnWriteArrayList<>();
    private final ByteArrayOutputStream begunLine = new ByteArrayOutputStream();
    private volatile CompletableFuture<Void> readers = CompletableFuture.completedFuture(null);

    public TappedStream(InputStream source) {
        super(source);
    }

    /** Call it before the stream is first read. */
    public void tap(Run.OutputReader reader) {
        PipedInputStream copy = new PipedInputStream(PIPE_BYTES);
        try {
            taps.add(new PipedOutputStream(copy));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Runnable reading = () -> SafeRunner.run(() -> {
            try (BufferedReader lines = new BufferedReader(new InputStreamReader(copy, StandardCharsets.UTF_8))) {
                reader.read(lines);
            }
        });
        readers = CompletableFuture.allOf(readers, CompletableFuture.runAsync(reading, TappedStream::startThread));
    }

    CompletableFuture<Void> readers() {
        return readers;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = in.read(buffer, offset, length);
        if (count < 0) {
            closeTaps();
        } else if (!taps.isEmpty()) {
            copy(buffer, offset, count);
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        closeTaps();
        super.close();
    }

    private void copy(byte[] buffer, int offset, int count) {
        int whole = count;
        while (whole > 0 && buffer[offset + whole - 1] != '\n') {
            whole--;
        }
        if (whole > 0) {
            begunLine.write(buffer, offset, whole);
            for (PipedOutputStream tap : taps) {
                try {
                    begunLine.writeTo(tap);
                    tap.flush();
                } catch (IOException readerHasSeenEnough) {
                    taps.remove(tap);
                }
            }
            begunLine.reset();
        }
        begunLine.write(buffer, offset + whole, count - whole);
    }

    private void closeTaps() throws IOException {
        for (PipedOutputStream tap : taps) {
            tap.close();
        }
    }

    private static void startThread(Runnable reading) {
        Thread thread = new Thread(reading, "Espalier output reader");
        thread.setDaemon(true);
        thread.start();
    }
}
