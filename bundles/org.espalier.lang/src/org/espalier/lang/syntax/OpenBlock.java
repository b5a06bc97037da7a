package org.espalier.lang.syntax;

import java.util.stream.Stream;

/**
 * A block that has been entered and not yet left.
 *
 * @param start the state in which its first item may begin, and so any other
 * @param call the call of the rule that holds its braces
 * @param brace the index of its opening brace
 * @param outer the block around it; null for the file
 */
record OpenBlock(Prefix start, Call call, int brace, OpenBlock outer) {

    boolean isFile() {
        return outer == null;
    }

    /** The index of the first token of what the block is the body of. */
    int header() {
        return call.origin() == brace && !isFile() ? call.parent().origin() : call.origin();
    }

    /** This block and all those around it, innermost first. */
    Stream<OpenBlock> outwards() {
        return Stream.iterate(this, block -> block != null, OpenBlock::outer);
    }
}
