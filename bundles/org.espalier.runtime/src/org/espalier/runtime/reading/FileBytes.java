package org.espalier.runtime.reading;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads whole files, up to a limit. */
public final class FileBytes {
    private static final int LARGEST_MEGABYTES = 512;
    private static final int LARGEST = LARGEST_MEGABYTES << 20;

    private FileBytes() {}

    public static byte[] of(Path file) throws IOException {
        if (Files.size(file) <= LARGEST) {
            // A pipe tells no size, and may never end.
            try (InputStream in = Files.newInputStream(file)) {
                byte[] bytes = in.readNBytes(LARGEST);
                if (bytes.length < LARGEST || in.read() < 0) {
                    return bytes;
                }
            }
        }
        throw new IOException("it is larger than " + LARGEST_MEGABYTES + " MB");
    }
}
