package org.espalier.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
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
import picocli.CommandLine;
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
        try {
            boolean allWell = Files.isDirectory(before) || Files.isDirectory(after)
                    ? compareFolders()
                    : compare(Optional.ofNullable(name), read(before), read(after));
            console.out().flush();
            return allWell ? ExitStatus.SUCCESS : ExitStatus.MODEL_ERRORS;
        } catch (IOException e) {
            if (String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
                return ExitStatus.SUCCESS;
            }
            throw Failure.of(ExitStatus.RUN_FAILED, "write the changes", e);
        }
    }

    private boolean compareFolders() throws IOException {
        Set<Path> earlier = modelsIn(before);
        Set<Path> later = modelsIn(after);
        Set<Path> all = new TreeSet<>(Comparator.comparing(Path::toString));
        all.addAll(earlier);
        all.addAll(later);
        SourceText none = new SourceText("", "");
        boolean allWell = true;
        for (Path file : all) {
            String note = !earlier.contains(file) ? " (added)" : !later.contains(file) ? " (removed)" : "";
            allWell &= compare(
                    Optional.of(file + note),
                    earlier.contains(file) ? read(before.resolve(file)) : none,
                    later.contains(file) ? read(after.resolve(file)) : none);
        }
        return allWell;
    }

    private boolean compare(Optional<String> heading, SourceText earlier, SourceText later) throws IOException {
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
            Stream<String> lines = changes.get().stream().flatMap(Change::lines);
            console.out().write(Stream.concat(heading.stream(), lines).collect(Collectors.joining("\n", "", "\n")));
        }
        return changes.get().isEmpty() || !failOnChange;
    }

    private static Set<Path> modelsIn(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw Failure.usage("there is no folder " + folder + " to compare the other folder with");
        }
        SourcePaths paths = new SourcePaths();
        new CommandLine(paths).setExpandAtFiles(false).parseArgs("--", folder.toString());
        return paths.files().stream().map(folder::relativize).collect(Collectors.toSet());
    }

    private static SourceText read(Path file) {
        return new SourceText(
                file.toString(), TextFiles.read(file, ExitStatus.MODEL_ERRORS).text());
    }
}
