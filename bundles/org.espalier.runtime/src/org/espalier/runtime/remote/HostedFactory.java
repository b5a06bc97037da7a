package org.espalier.runtime.remote;

import org.espalier.engine.Model;
import org.espalier.runtime.reading.FieldSource;

/** Makes a compiled model on a host, as a component of a run elsewhere. */
public interface HostedFactory {
    ModelOutline outline();

    /** A new model, with the parameters that are given and the defaults of the others. */
    Model create(FieldSource parameters);
}
