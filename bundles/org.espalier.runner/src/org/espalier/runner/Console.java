package org.espalier.runner;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.stream.Stream;

/** The standard streams of a command. All are UTF-8, whatever the locale. */
public record Console(InputStream in, Writer out, PrintWriter err) {

    /** The process's own streams. Unlike {@code System.out}, this output reports a closed pipe or a full disk. */
    public static Console system() {
        return new Console(System.in, writer(FileDescriptor.out), new PrintWriter(writer(FileDescriptor.err)));
    }

    /** Whether a person watches the process's streams. Java 22 to 24 have a console without a terminal. */
    public static boolean isTerminal() {
        return System.console() != null
                && (Runtime.version().feature() < 22 || Runtime.version().feature() > 24);
    }

    /** Prints lines of results as they come. */
    public void print(Stream<String> lines) {
        try {
            for (Iterator<String> each = lines.iterator(); each.hasNext(); ) {
                out.append(each.next()).append('\n');
            }
            out.flush();
        } catch (IOException e) {
            throw Failure.ofOutput(e);
        }
    }

    private static Writer writer(FileDescriptor stream) {
        return new BufferedWriter(
                new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), 1 << 16);
    }
}
