package org.espalier.runtime.values;

import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;

/** The language's {@code Set}, which keeps the order of addition. {@code collections.devs} documents its methods. */
public final class ValueSet<T> extends CopyOnWrite implements Iterable<T> {
    private final Set<T> elements = new LinkedHashSet<>();

    public static <T> ValueSet<T> copyOf(Iterable<T> values) {
        ValueSet<T> set = new ValueSet<>();
        values.forEach(value -> set.add(share(value)));
        return set;
    }

    public ValueSet<T> writable() {
        return isShared() ? copy() : this;
    }

    public long size() {
        return elements.size();
    }

    public boolean isEmpty() {
        return elements.isEmpty();
    }

    public boolean contains(T value) {
        return elements.contains(value);
    }

    public boolean add(T value) {
        return elements.add(value);
    }

    public boolean remove(T value) {
        return elements.remove(value);
    }

    public void clear() {
        elements.clear();
    }

    public ValueSet<T> union(ValueSet<T> other) {
        return toList().plus(other.toList()).toSet();
    }

    public ValueSet<T> intersection(ValueSet<T> other) {
        return toList().filter(other::contains).toSet();
    }

    public ValueSet<T> difference(ValueSet<T> other) {
        return toList().filter(value -> !other.contains(value)).toSet();
    }

    public ValueList<T> toList() {
        return ValueList.copyOf(elements);
    }

    @Override
    public Iterator<T> iterator() {
        return elements.iterator();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ValueSet<?> set && elements.equals(set.elements);
    }

    @Override
    public int hashCode() {
        return elements.hashCode();
    }

    @Override
    public String toString() {
        return Printing.text(this);
    }

    @Override
    protected ValueSet<T> copy() {
        return copyOf(elements);
    }
}
