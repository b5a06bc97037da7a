package org.espalier.runtime.remote;

import java.util.List;
import java.util.function.Function;

/** All that a coordinator and a host must agree on about a model. The ports are in the order of their declaration. */
public record ModelOutline(TypeName model, List<Slot<?>> parameters, List<Slot<?>> ports) {
    /**
     * A parameter or a port.
     *
     * @param shape a port's direction, and its type with all fields and cases; equal shapes are packed alike
     * @param <T> the Java type of its values
     */
    public record Slot<T>(String name, String shape, Function<Unpacker, T> reader) {
        /** What {@link Packer#pack} has made of a value. */
        public T unpack(byte[] bytes) {
            return Unpacker.unpack(bytes, reader);
        }
    }
}
