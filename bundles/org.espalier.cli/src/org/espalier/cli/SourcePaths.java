package org.espalier.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.espalier.interchange.FolderSearch;
import org.espalier.lang.base.SourceText;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;
import org.espalier.runner.input.TextFiles;
import picocli.CommandLine.Parameters;

/** The files and folders that a command is given. */
final class SourcePaths {
    @Parameters(arity = "1..*", paramLabel = "PATH", description = "A .devs file, or a folder of them.")
    private List<Path> paths;

    SourcePaths() {}

    SourcePaths(List<Path> paths) {
        this.paths = paths;
    }

    /** The folders that are named, and those of the files that are. */
    List<Path> folders() {
        return paths.stream()
                .map(path ->
                        Files.isDirectory(path) ? path : path.toAbsolutePath().getParent())
                .toList();
    }

    /** Each file once, in an order that does not depend on the file system. Hidden files and folders are left out. */
    List<Path> files() {
        Map<Path, Path> byRealPath = new LinkedHashMap<>();
        for (Path path : paths) {
            try {
                for (Path file : Files.isDirectory(path) ? filesIn(path) : List.of(path)) {
                    byRealPath.putIfAbsent(Files.isRegularFile(file) ? file.toRealPath() : file, file);
                }
            } catch (IOException e) {
                throw Failure.of(ExitStatus.WRONG_USAGE, "read " + path, e);
            }
        }
        return List.copyOf(byRealPath.values());
    }

    List<SourceText> read() {
        return files().stream()
                .map(file -> new SourceText(
                        file.toString(),
                        TextFiles.read(file, ExitStatus.MODEL_ERRORS).text()))
                .toList();
    }

    private static List<Path> filesIn(Path folder) {
        List<Path> found = FolderSearch.filesIn(
                folder, file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".devs"));
        if (found.isEmpty()) {
            throw Failure.usage("there is no .devs file in " + folder);
        }
        return found;
    }
}
