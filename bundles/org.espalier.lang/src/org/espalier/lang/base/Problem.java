package org.espalier.lang.base;

/** An error or a warning about a stretch of a source. Lines and columns count from 1. */
public record Problem(String source, int line, int column, int offset, int length, Severity severity, String message) {

    /** A model with an error does not run; one with a warning does. */
    public enum Severity {
        ERROR,
        WARNING
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    @Override
    public String toString() {
        return source + ":" + line + ":" + column + ": " + (isError() ? "error" : "warning") + ": " + message;
    }
}
