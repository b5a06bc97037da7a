package org.espalier.runtime.probes;

import java.util.Optional;
import org.espalier.engine.Context;
import org.espalier.engine.Model;

/** A compiled model test. */
public interface TestCase {
    Model createSubject(Context context);

    /** The model that the subject is compared with. */
    Optional<Model> createReference(Context context);

    void writeScript(Model root, Context context, TestScript bench);
}
