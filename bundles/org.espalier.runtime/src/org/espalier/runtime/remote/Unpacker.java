package org.espalier.runtime.remote;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.espalier.runtime.values.CopyOnWrite;
import org.espalier.runtime.values.ValueList;
import org.espalier.runtime.values.ValueMap;
import org.espalier.runtime.values.ValueSet;

/** Reads the pieces of what a {@link Packer} has written. Compiled code knows which piece comes next. */
public final class Unpacker {
    private final ByteBuffer in;

    private Unpacker(byte[] bytes) {
        this.in = ByteBuffer.wrap(bytes);
    }

    /** The value is marked as shared, as a message or an argument is. */
    static <T> T unpack(byte[] bytes, Function<Unpacker, T> reader) {
        return CopyOnWrite.share(reader.apply(new Unpacker(bytes)));
    }

    public long readInt() {
        return in.getLong();
    }

    public double readReal() {
        return in.getDouble();
    }

    public boolean readBool() {
        return in.get() != 0;
    }

    public String readText() {
        StringBuilder text = new StringBuilder();
        for (long left = readInt(); left > 0; left--) {
            text.append(in.getChar());
        }
        return text.toString();
    }

    public <T> Optional<T> readOptional(Supplier<T> content) {
        return readBool() ? Optional.of(CopyOnWrite.share(content.get())) : Optional.empty();
    }

    public <T> ValueList<T> readList(Supplier<T> element) {
        ValueList<T> list = new ValueList<>();
        for (long left = readInt(); left > 0; left--) {
            list.add(element.get());
        }
        return list;
    }

    public <T> ValueSet<T> readSet(Supplier<T> element) {
        return ValueSet.copyOf(readList(element));
    }

    public <K, V> ValueMap<K, V> readMap(Supplier<K> key, Supplier<V> value) {
        ValueMap<K, V> map = new ValueMap<>();
        readList(key).forEach(each -> map.put(each, value.get()));
        return map;
    }
}
