package org.espalier.interchange.merge;

import java.util.List;

/**
 * The outcome of a merge.
 *
 * @param conflictLines the line of each conflict's first marker, from 1
 */
public record Merged(String text, List<Integer> conflictLines, Method method) {

    /** How the text came about. */
    public enum Method {
        BY_STRUCTURE,
        BY_LINES,
        /** It is our version, with one conflict that stands for all their edits. */
        NOT_AT_ALL
    }
}
