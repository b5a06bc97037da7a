package org.espalier.runner;

/** The exit statuses of all commands. */
public final class ExitStatus {
    public static final int SUCCESS = 0;
    public static final int MODEL_ERRORS = 1;
    public static final int WRONG_USAGE = 2;
    public static final int RUN_FAILED = 3;

    private ExitStatus() {}
}
