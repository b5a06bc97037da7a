package org.espalier.compiler.debugging;

/** A place in a source. Lines and columns count from 1. */
public record Place(String source, int line, int column) {
    /** Reads {@code file:line:column}. */
    public static Place parse(String text) {
        int second = text.lastIndexOf(':');
        int first = text.lastIndexOf(':', second - 1);
        return new Place(
                text.substring(0, first),
                Integer.parseInt(text.substring(first + 1, second)),
                Integer.parseInt(text.substring(second + 1)));
    }
}
