package org.espalier.runtime.probes;

import org.espalier.engine.Context;
import org.espalier.engine.Model;
import org.espalier.runtime.designs.Choices;

/** A compiled experiment. One serves all designs, on any number of threads. */
public interface ExperimentFrame {
    Model createSubject(Choices choices, Context context);

    /** Attaches the observations and stop conditions to a subject that has been built. */
    void attach(Model root, Choices choices, Context context, Instruments bench);
}
