package org.espalier.lsp;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.espalier.lang.base.SourceText;

/** Read-only copies of the library and the prelude, since a client can open only files. They last as long as the server. */
final class BuiltInFiles {
    private final Map<String, SourceText> byPath = new HashMap<>();
    private Path folder;

    synchronized Path fileOf(SourceText source) {
        try {
            if (folder == null) {
                folder = Files.createTempDirectory("espalier-built-in").toRealPath();
            }
            Path file = folder.resolve(source.name().substring(source.name().indexOf('/') + 1));
            if (byPath.putIfAbsent(file.toString(), source) == null) {
                Files.writeString(file, source.text()).toFile().setReadOnly();
            }
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    synchronized Optional<SourceText> at(String path) {
        return Optional.ofNullable(byPath.get(path));
    }

    synchronized void delete() {
        byPath.keySet().forEach(path -> new File(path).delete());
        if (folder != null) {
            folder.toFile().delete();
        }
    }
}
