package org.espalier.runtime.remote;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import org.espalier.engine.Signal;
import org.espalier.runtime.values.Composite;
import org.espalier.runtime.values.ValueList;
import org.espalier.runtime.values.ValueMap;
import org.espalier.runtime.values.ValueSet;

/**
 * The language's values as bytes, for an {@link Unpacker} that knows their type. The printed form would not do: it
 * tells neither 0 from -0 nor {@code none} from an optional that holds it.
 */
public final class Packer {
    private ByteBuffer out = ByteBuffer.allocate(Long.BYTES);

    private Packer() {}

    public static <T> byte[] pack(T value) {
        Packer packer = new Packer();
        packer.write(value);
        return Arrays.copyOf(packer.out.array(), packer.out.position());
    }

    private <T> void write(T value) {
        if (value instanceof Long number) {
            room(Long.BYTES).putLong(number);
        } else if (value instanceof Double number) {
            room(Double.BYTES).putDouble(number);
        } else if (value instanceof Boolean truth) {
            room(1).put((byte) (truth ? 1 : 0));
        } else if (value instanceof String text) {
            write((long) text.length());
            text.chars().forEach(unit -> room(Character.BYTES).putChar((char) unit));
        } else if (value instanceof Optional<?> optional) {
            write(optional.isPresent());
            optional.ifPresent(this::write);
        } else if (value instanceof Composite composite) {
            if (composite.isCase()) {
                write(composite.name());
            }
            composite.fieldValues().forEach(this::write);
        } else if (value instanceof ValueList<?> list) {
            write(list.size());
            list.forEach(this::write);
        } else if (value instanceof ValueSet<?> set) {
            write(set.toList());
        } else if (value instanceof ValueMap<?, ?> map) {
            write(map.keys());
            map.values().forEach(this::write);
        } else if (value != Signal.SIGNAL) {
            write((long) ((Enum<?>) value).ordinal());
        }
    }

    private ByteBuffer room(int bytes) {
        if (out.remaining() < bytes) {
            out = ByteBuffer.allocate(2 * out.capacity()).put(out.flip());
        }
        return out;
    }
}
