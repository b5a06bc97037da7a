package org.espalier.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.eclipse.jgit.lib.Repository;
import org.espalier.interchange.git.Repositories;
import org.espalier.interchange.git.RepositorySetup;
import org.espalier.runner.Console;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "setup-git",
        description = "Makes a Git repository merge models by structure, and ignore derived files.")
final class SetupGitCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(
            arity = "0..1",
            paramLabel = "FOLDER",
            description = "A folder in the repository. The default is the current one.")
    private Path folder = Path.of("");

    @Option(
            names = "--command",
            paramLabel = "SHELL",
            description = "The shell command by which Git is to run Espalier. The default is this launcher's path.")
    private String command;

    SetupGitCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Path place = folder.toAbsolutePath();
        if (!Files.isDirectory(place)) {
            throw Failure.usage("there is no folder " + place);
        }
        try (Repository repository = Repositories.around(place)
                .orElseThrow(() -> Failure.usage(place + " is not in a Git repository; 'git init' makes one"))) {
            List<String> changed = RepositorySetup.apply(
                    repository, Objects.requireNonNullElseGet(command, RepositorySetup::ownCommand), List.of());
            console.err()
                    .println(repository.getWorkTree()
                            + (changed.isEmpty()
                                    ? " was already set up"
                                    : " is set up: wrote " + String.join(", ", changed)));
            return ExitStatus.SUCCESS;
        } catch (IOException e) {
            throw Failure.of(ExitStatus.RUN_FAILED, "set up " + place, e);
        }
    }
}
