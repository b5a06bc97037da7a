package org.espalier.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.espalier.interchange.merge.FileMerge;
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
        FileMerge result = FileMerge.of(new Versions<>(base, ours, theirs), markerSize);
        write(result);
        report(result.merged());
        return result.merged().conflictLines().isEmpty() ? ExitStatus.SUCCESS : ExitStatus.MODEL_ERRORS;
    }

    private void write(FileMerge result) {
        // Standard output is UTF-8, and a code page cannot be converted without knowing which it is.
        if (print && result.doubt().isPresent()) {
            throw result.doubt().get();
        }
        try {
            if (print) {
                console.out().write(result.merged().text());
                console.out().flush();
            } else {
                AtomicFiles.replace(ours, result.bytes());
            }
        } catch (IOException e) {
            throw print ? Failure.ofOutput(e) : Failure.of(ExitStatus.RUN_FAILED, "write " + ours, e);
        }
    }

    private void report(Merged merged) {
        String file = Objects.requireNonNullElse(name, ours.toString());
        if (merged.method() == Merged.Method.BY_LINES) {
            console.err()
                    .println(file
                            + ": warning: merged line by line, because a version or their merge has a syntax error");
        }
        String reason = merged.method() == Merged.Method.NOT_AT_ALL ? FileMerge.REFUSAL : "both sides changed this";
        merged.conflictLines().forEach(line -> console.err().println(file + ":" + line + ": conflict: " + reason));
    }
}
