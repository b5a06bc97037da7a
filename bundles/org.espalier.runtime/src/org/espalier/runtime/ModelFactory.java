package org.espalier.runtime;

import java.util.List;
import org.espalier.engine.Model;
import org.espalier.engine.Port;
import org.espalier.runtime.reading.FieldSource;
import org.espalier.runtime.reading.ValueReader;

/** Makes the root of a compiled model. The compiler writes one for each model that it is asked to compile. */
public interface ModelFactory {
    /** An input of the root, and how its messages are read from text. */
    record Input<T>(Port<T> port, ValueReader<T> reader) {}

    /** A new root, with the parameters that are given and the defaults of the others. */
    Model create(FieldSource parameters);

    List<Input<?>> inputs();
}
