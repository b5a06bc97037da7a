package org.espalier.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.espalier.interchange.Imports;
import org.espalier.runner.Console;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        sortOptions = false,
        description = "Converts other tools' files to .devs: MS4 Me (.dnl, .ses, .pes), FCL (.fcl) and XMI (.xmi).")
final class ImportCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(arity = "1..*", paramLabel = "PATH", description = "A file to convert, or a folder of them.")
    private List<Path> paths;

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
        Imports.Result result = Imports.convert(paths);
        result.problems().forEach(console.err()::println);
        if (result.failed()) {
            return ExitStatus.MODEL_ERRORS;
        }
        List<String> clashes = result.files().clashesIn(folder);
        if (!force && !clashes.isEmpty()) {
            throw Failure.usage(folder.resolve(clashes.get(0)) + " exists, so nothing is written; --force replaces it");
        }
        result.files().writeTo(folder, force);
        console.print(result.files().texts().keySet().stream()
                .map(name -> folder.resolve(name).toString()));
        return ExitStatus.SUCCESS;
    }
}
