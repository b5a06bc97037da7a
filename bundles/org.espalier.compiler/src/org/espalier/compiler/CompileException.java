package org.espalier.compiler;

/** An error that only compiling finds, such as a missing Java class. Its message has a line for each. */
public final class CompileException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public CompileException(String message) {
        super(message);
    }

    public static String line(String place, String message) {
        return place + ": error: " + message;
    }
}
