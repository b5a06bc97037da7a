package org.espalier.cli;

import java.nio.file.Path;
import org.espalier.runner.Failure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Describes the command that the start script carries out itself. */
@Command(name = "ide", description = "Opens the IDE.")
final class IdeCommand implements Runnable {
    @Parameters(arity = "0..1", paramLabel = "WORKSPACE", description = "The folder that holds the projects.")
    Path workspace;

    @Override
    public void run() {
        throw Failure.usage("the IDE is opened by the 'espalier' script");
    }
}
