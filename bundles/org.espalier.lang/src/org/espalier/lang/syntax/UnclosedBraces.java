package org.espalier.lang.syntax;

import java.util.OptionalInt;

/** Decides whether an error comes from a missing closing brace, and which opening brace lacks it. */
final class UnclosedBraces {

    private final Outline outline;
    private final Recovery recovery;

    UnclosedBraces(Outline outline, Recovery recovery) {
        this.outline = outline;
        this.recovery = recovery;
    }

    /** The index of the opening brace to blame, for a state in which a closing brace may come next. */
    OptionalInt blame(Progress stuck) {
        OpenBlock block = stuck.block();
        int found = stuck.position();
        if (block.isFile() || found < outline.size() && !belongsFurtherOut(block, found)) {
            return OptionalInt.empty();
        }
        // An inner brace takes the closer of the one around it, so the last one that looks closed early is at fault.
        for (int index = found - 1; index > block.brace(); index--) {
            if (outline.token(index).is("{") && isOutdentedFrom(index, found)) {
                return OptionalInt.of(index);
            }
        }
        return OptionalInt.of(block.brace());
    }

    private boolean belongsFurtherOut(OpenBlock block, int found) {
        return block.outwards().anyMatch(open -> !open.isFile() && outline.partner(open.brace()) == Outline.UNPAIRED)
                && block.outer().outwards().anyMatch(outer -> recovery.beginsItemOf(outer, found));
    }

    /** Whether some line up to the brace's closer is indented too little to belong to it. */
    private boolean isOutdentedFrom(int brace, int limit) {
        int closer = outline.partner(brace);
        int indent = outline.indent(startOfHeader(brace));
        int last = closer == Outline.UNPAIRED ? limit - 1 : Math.min(closer, limit - 1);
        for (int index = brace + 1; index <= last; index++) {
            if (outline.beginsLine(index) && outline.indent(index) < indent) {
                return true;
            }
        }
        return false;
    }

    /** A header may run over several lines, and then the later ones are indented more than the body's closer. */
    private int startOfHeader(int brace) {
        int index = brace;
        while (index > 0 && (!outline.beginsLine(index) || continuesLine(index))) {
            index = outline.token(index - 1).is(")") && outline.partner(index - 1) != Outline.UNPAIRED
                    ? outline.partner(index - 1)
                    : index - 1;
        }
        return index;
    }

    private boolean continuesLine(int index) {
        return outline.indent(index) > outline.indent(index - 1)
                && !outline.token(index - 1).is("{");
    }
}
