package org.espalier.runtime;

import java.util.Arrays;
import java.util.function.Consumer;
import org.espalier.engine.Context;
import org.espalier.engine.Coupled;
import org.espalier.engine.RandomStream;

/** Serves the arguments of a component that is about to be made, so that they draw from a stream of their own. */
public record ArgumentContext(RandomStream random, Consumer<String> logger) implements Context {

    public static Context ofRoot(long seed, Consumer<String> logger) {
        return new ArgumentContext(new RandomStream(seed).derive("[arguments]"), logger);
    }

    /** For a component that a coupled model makes while it is composed. */
    public static Context of(Coupled owner, String name, long... indices) {
        return new ArgumentContext(owner.random().derive(name + Arrays.toString(indices)), owner::log);
    }

    @Override
    public void log(String text) {
        logger.accept(text);
    }
}
