package org.espalier.lsp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.espalier.lang.base.SourceText;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;
import org.espalier.runner.input.TextFiles;

/** The model files in some folders, by their paths. Like the commands, this passes over hidden files and folders. */
final class SavedFiles {
    private record Version(FileTime time, long size) {}

    private final Map<String, Version> versions = new HashMap<>();
    private final Map<String, SourceText> texts = new HashMap<>();
    private final Map<String, String> failures = new HashMap<>();

    static boolean belongsTo(Collection<Path> folders, Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".devs")
                && folders.stream().anyMatch(folder -> file.startsWith(folder) && !isHiddenIn(folder, file));
    }

    Map<String, SourceText> texts() {
        return texts;
    }

    Map<String, String> failures() {
        return failures;
    }

    /** Reads only the files that have changed. One that is reached by several links counts once. */
    void scan(Collection<Path> folders) {
        Set<String> found = new HashSet<>();
        Set<Path> visited = new HashSet<>();
        Deque<Path> pending = new ArrayDeque<>(folders);
        while (!pending.isEmpty()) {
            Path path = pending.remove();
            try {
                BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
                if (attributes.isDirectory() && visited.add(path.toRealPath())) {
                    try (Stream<Path> entries = Files.list(path)) {
                        entries.filter(entry -> !isHiddenIn(path, entry))
                                .sorted()
                                .forEach(pending::add);
                    }
                } else if (attributes.isRegularFile() && belongsTo(folders, path) && visited.add(path.toRealPath())) {
                    found.add(path.toString());
                    read(path, new Version(attributes.lastModifiedTime(), attributes.size()));
                }
            } catch (IOException | UncheckedIOException goneOrBarred) {
                // What cannot be listed is no part of the model base.
            }
        }
        List.of(versions, texts, failures).forEach(known -> known.keySet().retainAll(found));
    }

    private void read(Path file, Version version) {
        String name = file.toString();
        if (!version.equals(versions.put(name, version))) {
            texts.remove(name);
            failures.remove(name);
            try {
                texts.put(
                        name,
                        new SourceText(
                                name,
                                TextFiles.read(file, ExitStatus.MODEL_ERRORS).text()));
            } catch (Failure failure) {
                failures.put(name, failure.getMessage());
            }
        }
    }

    private static boolean isHiddenIn(Path folder, Path file) {
        return StreamSupport.stream(folder.relativize(file).spliterator(), false)
                .anyMatch(part -> part.toString().startsWith("."));
    }
}
