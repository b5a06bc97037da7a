package org.espalier.runner.output;

import java.io.IOException;
import java.io.Writer;

/** A way to print the root's outputs. */
public interface RowFormat {
    void begin(Writer out) throws IOException;

    <T> void write(String time, String port, T value) throws IOException;
}
