package org.espalier.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.espalier.cluster.settings.KeyMaker;
import org.espalier.runner.Console;
import org.espalier.runner.ExitStatus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "keys", description = "Makes the keys of a cluster, without which no node can join it.")
final class KeysCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "FILE", description = "A new file for them.")
    Path file;

    KeysCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws InterruptedException {
        KeyMaker.create(file);
        console.err().println("Copy " + file + " to each machine, and name it in the cluster file as 'keys = FILE'.");
        console.err().println("Whoever has it can run code on the workers, so keep it out of version control.");
        return ExitStatus.SUCCESS;
    }
}
