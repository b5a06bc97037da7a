package org.espalier.debug.events;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Reads the lines of a file of any size in either direction, through a window. A line is known by where it starts. */
final class LineFile implements Closeable {
    private static final int WINDOW = 1 << 16;

    /** Unlike a channel, it is not closed for good when a reading thread is interrupted. */
    private final RandomAccessFile file;

    private final long size;
    private final byte[] window = new byte[WINDOW];
    private long windowStart = -WINDOW;

    LineFile(Path path) throws IOException {
        this.file = new RandomAccessFile(path.toFile(), "r");
        this.size = file.length();
    }

    long size() {
        return size;
    }

    /** The start of the line that holds an offset. */
    long startOf(long offset) throws IOException {
        long start = offset;
        while (start > 0 && byteAt(start - 1) != '\n') {
            start--;
        }
        return start;
    }

    /** The start of the line after the one that holds an offset, or the size. */
    long after(long offset) throws IOException {
        long end = offset;
        while (end < size && byteAt(end) != '\n') {
            end++;
        }
        return Math.min(size, end + 1);
    }

    String read(long start, long end) throws IOException {
        if (start >= windowStart && end <= windowStart + WINDOW) {
            return new String(window, (int) (start - windowStart), (int) (end - start), StandardCharsets.UTF_8);
        }
        byte[] bytes = new byte[Math.toIntExact(end - start)];
        file.seek(start);
        file.readFully(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private byte byteAt(long offset) throws IOException {
        if (offset < windowStart || offset >= windowStart + WINDOW) {
            windowStart = offset - offset % WINDOW;
            file.seek(windowStart);
            file.readFully(window, 0, (int) Math.min(WINDOW, size - windowStart));
        }
        return window[(int) (offset - windowStart)];
    }
}
