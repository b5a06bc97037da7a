package org.espalier.interchange;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.espalier.interchange.fcl.FclImporter;
import org.espalier.interchange.importing.Conversion;
import org.espalier.interchange.importing.Importer;
import org.espalier.interchange.importing.NewFiles;
import org.espalier.interchange.ms4.Ms4Importer;
import org.espalier.interchange.xmi.XmiImporter;
import org.espalier.lang.base.Problem;
import org.espalier.lang.base.SourceText;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;
import org.espalier.runner.input.TextFiles;

/** Finds, reads and converts other tools' files. What keeps it from reading them is thrown as a {@link Failure}. */
public final class Imports {
    private static final List<Importer> IMPORTERS = List.of(new Ms4Importer(), new FclImporter(), new XmiImporter());

    private Imports() {}

    /** The files to write, which are none if there is an error among the problems. */
    public record Result(NewFiles files, List<Problem> problems) {
        public boolean failed() {
            return problems.stream().anyMatch(Problem::isError);
        }
    }

    public static List<String> extensions() {
        return IMPORTERS.stream()
                .flatMap(importer -> importer.extensions().stream())
                .toList();
    }

    /** Takes files, and folders to search for them. */
    public static Result convert(List<Path> paths) {
        List<Conversion> conversions = read(paths).entrySet().stream()
                .flatMap(each -> each.getKey().convert(each.getValue()).stream())
                .toList();
        List<Problem> problems =
                conversions.stream().flatMap(each -> each.problems().stream()).toList();
        boolean failed = problems.stream().anyMatch(Problem::isError);
        return new Result(new NewFiles(failed ? Map.of() : textsOf(conversions)), problems);
    }

    private static Map<Importer, List<SourceText>> read(List<Path> paths) {
        Deque<Path> pending = new ArrayDeque<>();
        paths.forEach(path -> pending.addAll(Files.isDirectory(path) ? filesIn(path) : List.of(path)));
        Set<Path> names = pending.stream().map(Path::getFileName).collect(Collectors.toSet());
        Set<SourceText> seen = new HashSet<>();
        Map<Importer, List<SourceText>> byImporter = new LinkedHashMap<>();
        while (!pending.isEmpty()) {
            Path file = pending.pop();
            Importer importer = importerOf(file)
                    .orElseThrow(() -> Failure.usage("cannot import " + file + "; its name must end in " + kinds()));
            SourceText source = new SourceText(
                    file.toString(),
                    importer.normalize(
                            TextFiles.read(file, ExitStatus.MODEL_ERRORS).text()));
            // An Eclipse project has copies of its sources in its output folder.
            if (seen.add(new SourceText(file.getFileName().toString(), source.text()))) {
                byImporter
                        .computeIfAbsent(importer, unused -> new ArrayList<>())
                        .add(source);
                importer.companionsOf(source).stream()
                        .flatMap(name -> beside(file, name).stream())
                        .filter(companion -> names.add(companion.getFileName()))
                        .forEach(pending::add);
            }
        }
        return byImporter;
    }

    private static Optional<Path> beside(Path file, String name) {
        try {
            return Optional.of(file.resolveSibling(name)).filter(Files::isRegularFile);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static List<Path> filesIn(Path folder) {
        List<Path> found = FolderSearch.filesIn(folder, file -> importerOf(file).isPresent());
        if (found.isEmpty()) {
            throw Failure.usage("there is no " + kinds() + " file in " + folder);
        }
        return found;
    }

    private static Optional<Importer> importerOf(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return IMPORTERS.stream()
                .filter(importer -> importer.extensions().stream().anyMatch(name::endsWith))
                .findFirst();
    }

    private static String kinds() {
        return String.join(", ", extensions()).replaceFirst(", (?=[^,]*$)", " or ");
    }

    private static Map<String, String> textsOf(List<Conversion> conversions) {
        Map<String, Conversion> byTarget = new HashMap<>();
        Map<String, String> texts = new LinkedHashMap<>();
        for (Conversion each : conversions) {
            Conversion rival = byTarget.put(each.target(), each);
            if (rival != null) {
                throw Failure.usage(rival.origin() + " and " + each.origin() + " would both become " + each.target());
            }
            texts.put(each.target(), each.text());
        }
        return texts;
    }
}
