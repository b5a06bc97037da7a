package org.espalier.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.espalier.interchange.fcl.FclImporter;
import org.espalier.interchange.importing.Conversion;
import org.espalier.interchange.importing.Importer;
import org.espalier.lang.base.Problem;
import org.espalier.lang.base.SourceText;
import org.espalier.runner.Console;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;
import org.espalier.runner.input.TextFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        sortOptions = false,
        description = "Converts other tools' files to .devs. A file's extension tells its kind: .fcl.")
final class ImportCommand implements Callable<Integer> {
    private static final List<Importer> IMPORTERS = List.of(new FclImporter());

    private final Console console;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "The files to convert.")
    private List<Path> files;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the .devs files.")
    private Path folder;

    @Option(names = "--force", description = "Replaces files that exist.")
    private boolean force;

    ImportCommand(Console console) {
        this.console = console;
    }

    /** Nothing is written unless everything can be. */
    @Override
    public Integer call() {
        List<Conversion> conversions = convert();
        List<Problem> problems =
                conversions.stream().flatMap(each -> each.problems().stream()).toList();
        problems.forEach(console.err()::println);
        if (problems.stream().anyMatch(Problem::isError)) {
            return ExitStatus.MODEL_ERRORS;
        }
        Map<Path, Conversion> targets = targetsOf(conversions);
        targets.forEach(this::write);
        console.print(targets.keySet().stream().map(Path::toString));
        return ExitStatus.SUCCESS;
    }

    private List<Conversion> convert() {
        Map<Importer, List<SourceText>> byImporter = new LinkedHashMap<>();
        files.stream()
                .distinct()
                .forEach(file -> byImporter
                        .computeIfAbsent(importerOf(file), unused -> new ArrayList<>())
                        .add(new SourceText(
                                file.toString(),
                                TextFiles.read(file, ExitStatus.MODEL_ERRORS).text())));
        return byImporter.entrySet().stream()
                .flatMap(each -> each.getKey().convert(each.getValue()).stream())
                .toList();
    }

    private static Importer importerOf(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return IMPORTERS.stream()
                .filter(importer -> importer.extensions().stream().anyMatch(name::endsWith))
                .findFirst()
                .orElseThrow(() -> Failure.usage("cannot import " + file + "; its name must end in "
                        + IMPORTERS.stream()
                                .flatMap(importer -> importer.extensions().stream())
                                .collect(Collectors.joining(" or "))));
    }

    private Map<Path, Conversion> targetsOf(List<Conversion> conversions) {
        Map<Path, Conversion> targets = new LinkedHashMap<>();
        for (Conversion conversion : conversions) {
            Path target = folder.resolve(
                    Path.of(conversion.origin()).getFileName().toString().replaceFirst("[^.]*$", "devs"));
            Conversion rival = targets.put(target, conversion);
            if (rival != null) {
                throw Failure.usage(rival.origin() + " and " + conversion.origin() + " would both become " + target);
            }
            if (!force && Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
                throw Failure.usage(target + " exists, so nothing is written; --force replaces it");
            }
        }
        return targets;
    }

    private void write(Path target, Conversion conversion) {
        try {
            Files.createDirectories(folder);
            if (Files.notExists(target, LinkOption.NOFOLLOW_LINKS)) {
                // So that it gets the permissions of any new file.
                Files.createFile(target);
            }
            AtomicFiles.replace(target, conversion.text().getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw Failure.of(ExitStatus.RUN_FAILED, "write " + target, e);
        }
    }
}
