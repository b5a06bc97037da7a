package org.espalier.ui.debug.console;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Passes on the first lines of a stream as they come, and its last lines when it ends, since a failed run ends with the
 * reason. A notice stands for those between.
 */
public final class AbridgedStream extends InputStream {
    public static final String NOTICE = """
            [Too much output: the Console skips to the last lines, which come when the run ends. Terminate stops it.
             Run > Run Configurations sets an end time, or on its Common tab a file that receives all output.]
            """;

    private final InputStream source;
    private final int tailBytes;
    private final byte[] chunk = new byte[1 << 16];

    private InputStream ready = InputStream.nullInputStream();
    private int headBytesLeft;
    private boolean inHead = true;
    private byte[] tail = new byte[0];
    private boolean skipping;
    private boolean ended;

    /** The head is lengthened, and the tail shortened, to whole lines. */
    public AbridgedStream(InputStream source, int headBytes, int tailBytes) {
        this.source = source;
        this.headBytesLeft = headBytes;
        this.tailBytes = tailBytes;
    }

    @Override
    public int read() throws IOException {
        fill();
        return ready.read();
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        if (length == 0) {
            return 0;
        }
        fill();
        return ready.read(buffer, offset, length);
    }

    @Override
    public void close() throws IOException {
        source.close();
    }

    private void fill() throws IOException {
        while (ready.available() == 0 && !ended) {
            ready = new ByteArrayInputStream(next());
        }
    }

    private byte[] next() throws IOException {
        if (tail.length > tailBytes) {
            tail = Arrays.copyOfRange(tail, tail.length - tailBytes, tail.length);
            if (!skipping) {
                skipping = true;
                return NOTICE.getBytes(StandardCharsets.UTF_8);
            }
        }
        int count = source.read(chunk);
        if (count < 0) {
            ended = true;
            return skipping ? withoutFirstLine(tail) : tail;
        }
        int shown = 0;
        while (inHead && shown < count) {
            headBytesLeft = Math.max(0, headBytesLeft - 1);
            inHead = chunk[shown++] != '\n' || headBytesLeft > 0;
        }
        int kept = tail.length;
        tail = Arrays.copyOf(tail, kept + count - shown);
        System.arraycopy(chunk, shown, tail, kept, count - shown);
        return Arrays.copyOf(chunk, shown);
    }

    private static byte[] withoutFirstLine(byte[] lines) {
        int end = 0;
        while (end < lines.length && lines[end] != '\n') {
            end++;
        }
        return Arrays.copyOfRange(lines, Math.min(end + 1, lines.length), lines.length);
    }
}
