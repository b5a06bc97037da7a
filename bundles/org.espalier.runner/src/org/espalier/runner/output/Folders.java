package org.espalier.runner.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.espalier.runner.Failure;

/** The folders that commands write into. */
public final class Folders {
    private Folders() {}

    /** One that does not exist yet will do, and so will one that has only files of the tolerated names. */
    public static void requireEmpty(Path folder, String... tolerated) throws IOException {
        if (Files.exists(folder) && !holdsOnly(folder, Set.of(tolerated))) {
            throw Failure.usage(folder + " is not an empty folder, and nothing is overwritten");
        }
    }

    private static boolean holdsOnly(Path folder, Set<String> names) throws IOException {
        if (!Files.isDirectory(folder)) {
            return false;
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.allMatch(entry -> names.contains(entry.getFileName().toString()));
        }
    }
}
