package org.espalier.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.espalier.interchange.diff.Change;
import org.espalier.interchange.diff.ModelDiff;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.runner.Console;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;
import org.espalier.runner.input.TextFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "diff", description = "Prints how the models in two files, or in two folders, differ in structure.")
final class DiffCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(index = "0", paramLabel = "OLD", description = "A .devs file, or a folder of them.")
    private Path before;

    @Parameters(index = "1", paramLabel = "NEW", description = "Its later version.")
    private Path after;

    @Option(names = "--name", paramLabel = "PATH", description = "Heads the changes of two files with this name.")
    private String name;

    @Option(names = "--exit-code", description = "Exits with 1 if there is a change.")
    private boolean failOnChange;

    DiffCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        boolean allWell = Files.isDirectory(before) || Files.isDirectory(after)
                ? compareFolders()
                : compare(Optional.ofNullable(name), read(before), read(after));
        return allWell ? ExitStatus.SUCCESS : ExitStatus.MODEL_ERRORS;
    }

    private boolean compareFolders() {
        Set<Path> earlier = modelsIn(before);
        Set<Path> later = modelsIn(after);
        Set<Path> all = new TreeSet<>(Comparator.comparing(Path::toString));
        all.addAll(earlier);
        all.addAll(later);
        SourceText none = new SourceText("", "");
        boolean allWell = true;
        for (Path file : all) {
            String note = !earlier.contains(file) ? " (added)" : !later.contains(file) ? " (removed)" : "";
            try {
                allWell &= compare(
                        Optional.of(file + note),
                        earlier.contains(file) ? read(before.resolve(file)) : none,
                        later.contains(file) ? read(after.resolve(file)) : none);
            } catch (Failure failure) {
                // A doubtful code page is a fault of one file, as a syntax error is.
                if (failure.status() != ExitStatus.MODEL_ERRORS) {
                    throw failure;
                }
                console.err().println(failure.getMessage());
                allWell = false;
            }
        }
        return allWell;
    }

    private boolean compare(Optional<String> heading, SourceText earlier, SourceText later) {
        if (earlier.text().equals(later.text())) {
            return true;
        }
        Optional<List<Change>> changes = ModelDiff.between(earlier.text(), later.text());
        if (changes.isEmpty()) {
            Stream.of(earlier, later)
                    .filter(source -> !ModelDiff.canRead(source.text()))
                    .flatMap(source -> ModelBase.of(List.of(source)).problems().stream())
                    .forEach(console.err()::println);
            return false;
        }
        if (!changes.get().isEmpty()) {
            console.print(Stream.concat(heading.stream(), changes.get().stream().flatMap(Change::lines)));
        }
        return changes.get().isEmpty() || !failOnChange;
    }

    private static Set<Path> modelsIn(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw Failure.usage("there is no folder " + folder + " to compare the other folder with");
        }
        return new SourcePaths(List.of(folder))
                .files().stream().map(folder::relativize).collect(Collectors.toSet());
    }

    private static SourceText read(Path file) {
        return new SourceText(
                file.toString(), TextFiles.read(file, ExitStatus.MODEL_ERRORS).text());
    }
}
