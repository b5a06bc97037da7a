package org.espalier.lang.formatting;

/** The style for two neighbouring tokens of one item. */
final class Spacing {

    private Spacing() {}

    /** Whether a space stands between the two when they are on one line. */
    static boolean needsSpace(Piece left, Piece right) {
        if (right.role().clingsToPrevious() || isApplied(left, right)) {
            return false;
        }
        return switch (left.role()) {
            case OPEN, TYPE_OPEN, DOT, RANGE -> false;
            case SIGN -> right.role() == Role.SIGN;
            case BLOCK_OPEN -> right.role() != Role.BLOCK_CLOSE;
            default -> right.role() != Role.DOT && right.role() != Role.RANGE && right.role() != Role.TYPE_OPEN;
        };
    }

    /** Whether a line break that the author put between the two stays. */
    static boolean keepsLineBreak(Piece left, Piece right) {
        boolean joinsRight = switch (left.role()) {
            case WORD, BLOCK_ELSE, SIGN, DOT, COLON, BLOCK_OPEN -> true;
            default -> false;
        };
        boolean joinsLeft = switch (right.role()) {
            case COMMA, SEMICOLON, COLON, SUFFIX, TYPE_OPEN, TYPE_CLOSE, BLOCK_OPEN, BLOCK_ELSE -> true;
            case CLOSE -> left.role() == Role.OPEN;
            default -> isApplied(left, right);
        };
        return !joinsRight && !joinsLeft;
    }

    /** Whether the right token opens the arguments, parameters or index of what ends with the left one. */
    private static boolean isApplied(Piece left, Piece right) {
        return right.role() == Role.OPEN
                && !"{".equals(right.text())
                && (left.role() == Role.OPERAND || left.role().closes());
    }
}
