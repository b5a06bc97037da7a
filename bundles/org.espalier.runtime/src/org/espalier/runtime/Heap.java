package org.espalier.runtime;

/** Lets the library refuse at once what it could only fail at after filling the memory. */
public final class Heap {
    private Heap() {}

    public static long bytes() {
        return Runtime.getRuntime().maxMemory();
    }
}
