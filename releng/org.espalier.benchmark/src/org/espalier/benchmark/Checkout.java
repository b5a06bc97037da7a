package org.espalier.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What {@code releng/benchmark} gives a benchmark to work with. */
final class Checkout {
    static final Path ROOT = Path.of(System.getProperty("espalier.root"));

    /** A folder that is removed afterwards. */
    static final Path SCRATCH = Path.of(System.getProperty("espalier.scratch"));

    private Checkout() {}

    /** A command as users start it. The launcher's process becomes the JVM's. */
    static List<String> espalier(List<String> arguments) {
        return Stream.concat(Stream.of(ROOT.resolve("espalier").toString()), arguments.stream())
                .toList();
    }
}
