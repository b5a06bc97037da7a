package org.espalier.cluster.settings;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;

/** A temporary folder that only its owner can enter. */
public final class ScratchFolder implements AutoCloseable {
    private final Path path;

    public ScratchFolder() {
        try {
            path = Files.createTempDirectory("espalier").toAbsolutePath();
        } catch (IOException e) {
            throw Failure.of(ExitStatus.RUN_FAILED, "make a folder in " + System.getProperty("java.io.tmpdir"), e);
        }
    }

    public Path path() {
        return path;
    }

    /** Deletes what it can. */
    @Override
    public void close() {
        delete(path.toFile());
    }

    private static void delete(File file) {
        File[] entries = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        for (int i = 0; entries != null && i < entries.length; i++) {
            delete(entries[i]);
        }
        file.delete();
    }
}
