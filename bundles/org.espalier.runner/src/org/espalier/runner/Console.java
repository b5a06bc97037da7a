package org.espalier.runner;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** The standard streams of a command. All are UTF-8, whatever the locale. */
public record Console(InputStream in, Writer out, PrintWriter err) {

    /** The process's own streams. Unlike {@code System.out}, this output reports a closed pipe or a full disk. */
    public static Console system() {
        return new Console(System.in, writer(FileDescriptor.out), new PrintWriter(writer(FileDescriptor.err)));
    }

    private static Writer writer(FileDescriptor stream) {
        return new BufferedWriter(
                new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), 1 << 16);
    }
}
