package org.espalier.interchange.git;

/** How a file stands to the last commit. */
public enum FileState {
    UNCHANGED,
    MODIFIED,
    /** New, and staged. */
    ADDED,
    /** New, and unknown to Git. */
    UNTRACKED,
    DELETED,
    CONFLICTING,
    IGNORED
}
