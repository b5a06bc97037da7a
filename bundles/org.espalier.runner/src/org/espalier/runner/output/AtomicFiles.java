package org.espalier.runner.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** Replaces files in one move, so that a full disk or a kill leaves the old content whole. */
public final class AtomicFiles {
    private AtomicFiles() {}

    /** Writes the content of a file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public static void replace(Path file, byte[] content) throws IOException {
        replace(file, out -> out.write(content));
    }

    /** A link is followed, and a device or a pipe is written to as it is. */
    public static void replace(Path file, Content content) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            write(file, content);
        } else {
            Path target = targetOf(file);
            replace(target, draftFor(target), content);
        }
    }

    /** The same through a draft of a known name, for a caller who must recognize one that a kill has left. */
    public static void replace(Path target, Path draft, Content content) throws IOException {
        try {
            stage(target, draft, content);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** The file that a path leads to, through any links. */
    public static Path targetOf(Path file) throws IOException {
        return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    }

    /** A free name beside a file. A temporary file would not do, since only its owner may read it. */
    public static Path draftFor(Path target) {
        return target.resolveSibling(".espalier" + UUID.randomUUID() + ".tmp");
    }

    /** Writes a draft, with the permissions of the file that it is to replace. */
    public static void stage(Path target, Path draft, Content content) throws IOException {
        write(draft, content);
        if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
    }

    private static void write(Path file, Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            content.writeTo(out);
        }
    }
}
