package org.espalier.runtime.reading;

import org.espalier.engine.Context;

/** Gives values to the fields of a record or the parameters of a model. */
public interface FieldSource {
    void fill(Field<?>... fields);

    /** Serves the default values of the fields that were not filled. */
    Context context();
}
