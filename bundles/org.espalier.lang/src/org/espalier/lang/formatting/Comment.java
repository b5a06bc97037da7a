package org.espalier.lang.formatting;

import java.util.List;

/**
 * A comment and how the author placed it.
 *
 * @param alignedColumn the column to which the author padded a line comment, or 0 if one space at most precedes it
 */
record Comment(List<String> lines, int lineBreaksBefore, int alignedColumn) {

    boolean isDocumentation() {
        return lines.get(0).startsWith("/**") && !"/**/".equals(lines.get(0));
    }

    /** Whether a star begins every further line. Only then can the lines be moved without harm to their content. */
    boolean hasMarginOfStars() {
        return lines.stream().skip(1).allMatch(line -> line.stripLeading().startsWith("*"));
    }
}
