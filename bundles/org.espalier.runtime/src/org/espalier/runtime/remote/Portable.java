package org.espalier.runtime.remote;

import java.util.List;

/** A compiled model that can say what it takes to make it again on a host. */
public interface Portable {
    ModelOutline outline();

    /** The values of the outline's parameters. */
    List<?> arguments();
}
