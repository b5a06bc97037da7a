package org.espalier.cli;

import org.espalier.runner.Failure;
import picocli.CommandLine.Option;

/** The flag that says how many runs of a study a process makes at a time. */
final class ThreadsOption {
    @Option(names = "--threads", paramLabel = "N", description = "Makes N runs at a time (default: one for each core).")
    private Integer threads;

    boolean isGiven() {
        return threads != null;
    }

    int count() {
        if (threads != null && threads < 1) {
            throw Failure.usage("--threads needs a number of at least 1");
        }
        return threads == null ? Runtime.getRuntime().availableProcessors() : threads;
    }
}
