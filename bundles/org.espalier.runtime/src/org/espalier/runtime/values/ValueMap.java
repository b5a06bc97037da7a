package org.espalier.runtime.values;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.espalier.engine.ModelException;

/** The language's {@code Map}, which keeps the order of addition. {@code collections.devs} documents its methods. */
public final class ValueMap<K, V> extends CopyOnWrite implements Iterable<K> {
    private final Map<K, V> entries = new LinkedHashMap<>();

    /** Of equal keys, the last one's value counts. */
    public static <K, V> ValueMap<K, V> copyOf(Iterable<Map.Entry<K, V>> entries) {
        ValueMap<K, V> map = new ValueMap<>();
        entries.forEach(entry -> map.put(share(entry.getKey()), share(entry.getValue())));
        return map;
    }

    public ValueMap<K, V> writable() {
        return isShared() ? copy() : this;
    }

    public long size() {
        return entries.size();
    }

    public boolean isEmpty() {
        return entries.isEmpty();
    }

    public boolean contains(K key) {
        return entries.containsKey(key);
    }

    public Optional<V> get(K key) {
        return Optional.ofNullable(share(entries.get(key)));
    }

    /** The value of {@code map[key]}. */
    public V at(K key) {
        V value = entries.get(key);
        if (value == null) {
            throw new ModelException("the map has no key " + Printing.quoted(key));
        }
        return value;
    }

    /** A value that may be changed in place. */
    public V writableAt(K key) {
        V value = writable(at(key));
        entries.put(key, value);
        return value;
    }

    public void put(K key, V value) {
        entries.put(key, value);
    }

    public Optional<V> remove(K key) {
        return Optional.ofNullable(entries.remove(key));
    }

    public void clear() {
        entries.clear();
    }

    public ValueList<K> keys() {
        return ValueList.copyOf(entries.keySet());
    }

    public ValueList<V> values() {
        return ValueList.copyOf(entries.values());
    }

    @Override
    public Iterator<K> iterator() {
        return entries.keySet().iterator();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ValueMap<?, ?> map && entries.equals(map.entries);
    }

    @Override
    public int hashCode() {
        return entries.hashCode();
    }

    @Override
    public String toString() {
        return Printing.text(this);
    }

    @Override
    protected ValueMap<K, V> copy() {
        return copyOf(entries.entrySet());
    }
}
