package org.espalier.interchange.parts;

import java.util.ArrayList;
import java.util.List;

/** Gives each comment, and all white space, to the part that a reader would take it to belong to. */
final class MarginReader {
    private final Leaves leaves;

    MarginReader(Leaves leaves) {
        this.leaves = leaves;
    }

    Part read(Stretch stretch, Margins margins) {
        List<Part> parts = new ArrayList<>();
        List<Stretch> children = stretch.children();
        int position = stretch.start();
        for (int index = 0; index < children.size(); index++) {
            Stretch child = children.get(index);
            position = addFreeComments(parts, position, child);
            int headingStart = skipSpace(position, child.start());
            int separatorStart = Math.max(child.end(), child.separatorEnd() - 1);
            int remarkEnd = index + 1 < children.size()
                    ? remarkEnd(child.separatorEnd(), children.get(index + 1))
                    : child.separatorEnd();
            parts.add(read(
                    child,
                    new Margins(
                            leaves.text(position, headingStart),
                            leaves.text(headingStart, child.start()),
                            leaves.text(child.end(), separatorStart),
                            leaves.text(separatorStart, child.separatorEnd()),
                            leaves.text(child.separatorEnd(), remarkEnd))));
            position = remarkEnd;
        }
        return new Part(stretch, margins, List.copyOf(parts), leaves);
    }

    /** Makes a part of each paragraph of comments that does not lead up to the next part, and gives their end. */
    private int addFreeComments(List<Part> parts, int from, Stretch next) {
        List<Leaf> between = leaves.between(from, next.start());
        int position = from;
        for (int index = 0; index < between.size(); index++) {
            Leaf leaf = between.get(index);
            boolean blankLineFollows =
                    index + 1 < between.size() && between.get(index + 1).lineBreaks() > 1;
            boolean endsGroup = next.role() == Role.CLOSING && skipSpace(leaf.end(), next.start()) == next.start();
            if (leaf.kind() == Leaf.Kind.COMMENT && (blankLineFollows || endsGroup)) {
                int start = skipSpace(position, leaf.end());
                Origin origin = Origin.syntaxOf(next.origin().owner());
                Margins margins = new Margins(leaves.text(position, start), "", "", "", "");
                parts.add(read(Stretch.plain(Role.COMMENT, origin, start, leaf.end()), margins));
                position = leaf.end();
            }
        }
        return position;
    }

    private int remarkEnd(int from, Stretch next) {
        int end = from;
        for (Leaf leaf : leaves.between(from, next.start())) {
            if (leaf.lineBreaks() > 0) {
                return end;
            }
            end = leaf.kind() == Leaf.Kind.COMMENT ? leaf.end() : end;
        }
        return next.role() == Role.CLOSING ? end : from;
    }

    private int skipSpace(int from, int limit) {
        return leaves.between(from, limit).stream()
                .filter(leaf -> leaf.kind() != Leaf.Kind.SPACE)
                .mapToInt(Leaf::offset)
                .findFirst()
                .orElse(limit);
    }
}
