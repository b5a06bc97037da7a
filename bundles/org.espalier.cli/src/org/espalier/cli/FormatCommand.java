package org.espalier.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.formatting.DevsFormatting;
import org.espalier.runner.Console;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;
import org.espalier.runner.input.TextFiles;
import org.espalier.runner.output.AtomicFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "format", description = "Lays out files in place. A file with a syntax error is left as it is.")
final class FormatCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private SourcePaths paths;

    @Option(names = "--check", description = "Changes nothing, and exits with 1 if a file would change.")
    private boolean checkOnly;

    FormatCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        boolean allWell = true;
        for (Path file : paths.files()) {
            allWell &= format(file);
        }
        return allWell ? ExitStatus.SUCCESS : ExitStatus.MODEL_ERRORS;
    }

    private boolean format(Path file) {
        TextFiles.Content content = TextFiles.read(file, ExitStatus.MODEL_ERRORS);
        Optional<String> formatted = DevsFormatting.format(content.text());
        if (formatted.isEmpty()) {
            ModelBase.of(List.of(new SourceText(file.toString(), content.text())))
                    .problems()
                    .forEach(console.err()::println);
            return false;
        }
        if (formatted.get().equals(content.text())) {
            return true;
        }
        if (checkOnly) {
            console.err().println(file + ": is not formatted");
            return false;
        }
        try {
            if (!Files.isWritable(file)) {
                throw new AccessDeniedException(file.toString());
            }
            AtomicFiles.replace(file, content.encode(formatted.get()));
            return true;
        } catch (IOException e) {
            throw Failure.of(ExitStatus.RUN_FAILED, "write " + file, e);
        }
    }
}
