package org.espalier.debug.protocol;

import java.util.List;

/**
 * A component as it is now.
 *
 * @param phase empty for a coupled model
 * @param next the time of its internal event, or empty
 */
public record ComponentInfo(
        String name, String path, String type, String phase, String next, int children, List<Input> inputs) {
    /** An input, with the type that it carries. */
    public record Input(String name, String type) {}
}
