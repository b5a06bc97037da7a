package org.espalier.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.espalier.interchange.merge.Merged;
import org.espalier.interchange.merge.ModelMerge;
import org.espalier.interchange.merge.Versions;
import org.espalier.runner.Console;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;
import org.espalier.runner.output.AtomicFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "merge",
        description = "Merges the edits from BASE to THEIRS into OURS. Exits with 1 if it has marked a conflict.")
final class MergeCommand implements Callable<Integer> {
    private static final int LONGEST_MARKER = 1000;

    private final Console console;

    @Parameters(index = "0", paramLabel = "BASE", description = "The version that both sides began with.")
    private Path base;

    @Parameters(index = "1", paramLabel = "OURS", description = "The one side's version, which the result replaces.")
    private Path ours;

    @Parameters(index = "2", paramLabel = "THEIRS", description = "The other side's version.")
    private Path theirs;

    @Option(names = "--print", description = "Prints the result, and leaves OURS as it is.")
    private boolean print;

    @Option(names = "--name", paramLabel = "PATH", description = "What messages call the file.")
    private String name;

    @Option(
            names = "--marker-size",
            paramLabel = "N",
            description = "The length of a conflict marker. The default is 7.")
    private int markerSize = ModelMerge.USUAL_MARKER_SIZE;

    MergeCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (markerSize < 1 || markerSize > LONGEST_MARKER) {
            throw Failure.usage("--marker-size must be from 1 to " + LONGEST_MARKER);
        }
        MergeInputs inputs = MergeInputs.read(new Versions<>(base, ours, theirs));
        Merged merged = ModelMerge.of(inputs.texts(), markerSize);
        try {
            if (print) {
                console.out().write(inputs.printable(merged.text()));
                console.out().flush();
            } else {
                AtomicFiles.replace(ours, inputs.encode(merged.text()));
            }
        } catch (IOException e) {
            throw Failure.of(ExitStatus.RUN_FAILED, "write " + (print ? "the result" : ours), e);
        }
        String file = Objects.requireNonNullElse(name, ours.toString());
        if (merged.method() == Merged.Method.BY_LINES) {
            console.err()
                    .println(file
                            + ": warning: merged line by line, because a version or their merge has a syntax error");
        }
        merged.conflictLines()
                .forEach(line -> console.err().println(file + ":" + line + ": conflict: both sides changed this"));
        return merged.conflictLines().isEmpty() ? ExitStatus.SUCCESS : ExitStatus.MODEL_ERRORS;
    }
}
