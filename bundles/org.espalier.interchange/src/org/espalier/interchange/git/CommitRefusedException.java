package org.espalier.interchange.git;

/** Says why nothing was committed, in words for the user. */
public final class CommitRefusedException extends Exception {
    CommitRefusedException(String reason, Throwable cause) {
        super(reason, cause);
    }
}
