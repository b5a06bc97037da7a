package org.espalier.debug.adapter;

import java.util.List;
import java.util.function.Consumer;
import org.espalier.debug.run.Debuggee;

/** Compiles what a launch request names. */
public interface Launcher {
    /**
     * Takes a command line of {@code espalier} that begins with {@code run} or {@code replay}. Throws a {@link Failure}
     * if it is wrong, or the model is.
     */
    Debuggee prepare(List<String> arguments, Consumer<String> warnings);
}
