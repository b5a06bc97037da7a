package org.espalier.runtime.values;

import java.util.function.Function;
import java.util.function.Supplier;
import org.espalier.engine.ModelException;

/** The language's {@code List}: a ring buffer, so both ends grow and shrink in constant time. */
public final class ValueList<T> extends Sequence<T> {
    private static final int LONGEST = 1 << 30;
    private static final Object[] NO_SLOTS = {};

    /** Its length is zero or a power of two. */
    private Object[] slots = NO_SLOTS;

    private int head;
    private int size;

    @SafeVarargs
    public static <T> ValueList<T> of(T... values) {
        ValueList<T> list = new ValueList<>();
        for (T value : values) {
            list.add(value);
        }
        return list;
    }

    /** Joins the parts of a literal that is too long for one Java method. */
    @SafeVarargs
    public static <T> ValueList<T> ofParts(Supplier<ValueList<T>>... parts) {
        ValueList<T> list = new ValueList<>();
        for (Supplier<ValueList<T>> part : parts) {
            list.addAll(part.get());
        }
        return list;
    }

    public static <T> ValueList<T> copyOf(Iterable<T> values) {
        return converting(values, value -> value);
    }

    public static <S, T> ValueList<T> converting(Iterable<S> values, Function<S, T> conversion) {
        ValueList<T> list = new ValueList<>();
        for (S value : values) {
            list.add(share(conversion.apply(value)));
        }
        return list;
    }

    public static <T> ValueList<T> repeat(T value, long count) {
        ValueList<T> list = new ValueList<>();
        list.reserve(checkedCount(count));
        for (long i = 0; i < count; i++) {
            list.add(share(value));
        }
        return list;
    }

    public static ValueList<Long> range(long start, long end, boolean inclusive) {
        ValueList<Long> list = new ValueList<>();
        list.reserve((long) ((double) end - start));
        for (long i = start; i < end; i++) {
            list.add(i);
        }
        if (inclusive && start <= end) {
            list.add(end);
        }
        return list;
    }

    public ValueList<T> writable() {
        return isShared() ? copy() : this;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public T get(long index) {
        return at(checked(index, size));
    }

    /** An element that may be changed in place. */
    public T writableAt(long index) {
        T element = writable(get(index));
        set(index, element);
        return element;
    }

    public void set(long index, T value) {
        slots[slot(checked(index, size))] = value;
    }

    public void add(T value) {
        reserve(size + 1L);
        slots[slot(size++)] = value;
    }

    public void addFirst(T value) {
        reserve(size + 1L);
        head = slot(-1);
        slots[head] = value;
        size++;
    }

    public void addAll(ValueList<T> values) {
        for (int i = 0, count = values.size; i < count; i++) {
            add(share(values.at(i)));
        }
    }

    public void insert(long index, T value) {
        int position = checked(index, size + 1);
        add(value);
        for (int i = size - 1; i > position; i--) {
            slots[slot(i)] = slots[slot(i - 1)];
        }
        slots[slot(position)] = value;
    }

    public boolean remove(T value) {
        long index = indexOf(value);
        if (index >= 0) {
            removeAt(index);
        }
        return index >= 0;
    }

    public T removeFirst() {
        requireElements("removeFirst");
        T first = at(0);
        slots[head] = null;
        head = slot(1);
        size--;
        return first;
    }

    public T removeLast() {
        requireElements("removeLast");
        T last = at(--size);
        slots[slot(size)] = null;
        return last;
    }

    /** Closes the gap from the nearer end. */
    public T removeAt(long index) {
        T removed = get(index);
        int direction = index < size / 2 ? -1 : 1;
        for (int i = (int) index; i + direction >= 0 && i + direction < size; i += direction) {
            slots[slot(i)] = slots[slot(i + direction)];
        }
        if (direction < 0) {
            removeFirst();
        } else {
            removeLast();
        }
        return removed;
    }

    public void clear() {
        while (size > 0) {
            slots[slot(--size)] = null;
        }
    }

    @Override
    public boolean equals(Object other) {
        if (!(other instanceof ValueList<?> list) || list.size != size) {
            return false;
        }
        for (int i = 0; i < size; i++) {
            if (!at(i).equals(list.at(i))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        int hash = 1;
        for (int i = 0; i < size; i++) {
            hash = 31 * hash + at(i).hashCode();
        }
        return hash;
    }

    @Override
    public String toString() {
        return Printing.text(this);
    }

    @Override
    protected ValueList<T> copy() {
        ValueList<T> copy = new ValueList<>();
        copy.reserve(size);
        copy.addAll(this);
        return copy;
    }

    static long checkedCount(long count) {
        if (count < 0) {
            throw new ModelException("a count cannot be negative, but is " + count);
        }
        return count;
    }

    // Only values of type T are ever stored.
    @SuppressWarnings("unchecked")
    private T at(int index) {
        return (T) slots[slot(index)];
    }

    private int slot(int index) {
        return head + index & slots.length - 1;
    }

    private int checked(long index, int limit) {
        if (index < 0 || index >= limit) {
            throw new ModelException("the index " + index + " is outside a list of size " + size);
        }
        return (int) index;
    }

    private void reserve(long count) {
        if (count > slots.length) {
            grow(count);
        }
    }

    private void grow(long count) {
        if (count > LONGEST) {
            throw new ModelException("a list cannot have more than " + LONGEST + " elements");
        }
        Object[] larger = new Object[Math.max(4, Integer.highestOneBit((int) count - 1) * 2)];
        for (int i = 0; i < size; i++) {
            larger[i] = slots[slot(i)];
        }
        slots = larger;
        head = 0;
    }
}
