package org.espalier.runtime.probes;

import java.util.List;
import java.util.function.Supplier;
import org.espalier.engine.Model;

/**
 * The ports of one name, on the components that a path leads to.
 *
 * @param name the path, for messages
 * @param owners finds the components as they are now
 * @param <T> the Java type of the messages
 */
public record Tap<T>(String name, String port, Supplier<List<Model>> owners) {}
