package org.espalier.cluster.tests;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import org.espalier.cli.Main;
import org.espalier.cluster.Worker;
import org.espalier.cluster.settings.ClusterFile;
import org.espalier.runner.Failure;

/** The command line for a child process, which ends with its parent however that ends. */
public final class Tethered {
    /** Starts a worker that claims another version. It takes the version and the cluster file. */
    static final String OTHER_VERSION = "other-version";

    private Tethered() {}

    public static void main(String[] arguments) {
        ProcessHandle.current()
                .parent()
                .orElseThrow()
                .onExit()
                .thenRun(() -> Runtime.getRuntime().halt(1));
        if (!arguments[0].equals(OTHER_VERSION)) {
            Main.main(arguments);
        }
        try {
            new Worker(
                            ClusterFile.read(Path.of(arguments[2])).listeningOn(Optional.empty()),
                            arguments[1],
                            new PrintWriter(System.err))
                    .makeRuns(1);
        } catch (Failure e) {
            System.err.println(e.getMessage());
            System.exit(e.status());
        }
    }
}
