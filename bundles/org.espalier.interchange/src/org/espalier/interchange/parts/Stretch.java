package org.espalier.interchange.parts;

import java.util.List;

/**
 * The code of a part, before comments and white space are shared out.
 *
 * @param valueStart where the code goes on after the keywords that introduce it
 * @param separatorEnd the end of the comma or semicolon that follows, or else {@code end}
 */
record Stretch(Role role, Origin origin, int start, int valueStart, int end, int separatorEnd, List<Stretch> children) {

    static Stretch plain(Role role, Origin origin, int start, int end) {
        return new Stretch(role, origin, start, start, end, end, List.of());
    }

    Stretch separatedUpTo(int offset) {
        return new Stretch(role, origin, start, valueStart, end, offset, children);
    }
}
