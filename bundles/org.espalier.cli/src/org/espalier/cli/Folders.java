package org.espalier.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.espalier.runner.Failure;

/** The folders that commands write into. */
final class Folders {
    private Folders() {}

    /** One that does not exist yet will do. */
    static void requireEmpty(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> entries = Files.isDirectory(folder) ? Files.list(folder) : Stream.of(folder)) {
                if (entries.findAny().isPresent()) {
                    throw Failure.usage(folder + " is not an empty folder, and nothing is overwritten");
                }
            }
        }
    }
}
