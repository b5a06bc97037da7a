package org.espalier.runner;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;

/** Ends a command with a message that is complete as it stands, and an {@link ExitStatus}. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;

    public Failure(int status, String message, Throwable cause) {
        super(message, cause);
        this.status = status;
    }

    public static Failure usage(String reason) {
        return new Failure(ExitStatus.WRONG_USAGE, "error: " + reason, null);
    }

    /** For a file that cannot be read or written. */
    public static Failure of(int status, String action, IOException cause) {
        String reason = cause.getMessage();
        if (cause instanceof NoSuchFileException) {
            reason = "there is no such file or folder";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission denied";
        } else if (cause instanceof FileSystemException named && named.getReason() != null) {
            reason = named.getReason();
        }
        return new Failure(status, "error: cannot " + action + ": " + reason, cause);
    }

    /** For standard output. A reader that has seen enough, such as {@code head}, ends the command without a complaint. */
    public static Failure ofOutput(IOException cause) {
        return String.valueOf(cause.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")
                ? new Failure(ExitStatus.SUCCESS, "", cause)
                : of(ExitStatus.RUN_FAILED, "write the output", cause);
    }

    public int status() {
        return status;
    }
}
