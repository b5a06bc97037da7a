package org.espalier.diagram.layout;

/** A side of a box, or the heading that leads away from it. */
enum Side {
    EAST(1, 0),
    SOUTH(0, 1),
    WEST(-1, 0),
    NORTH(0, -1);

    final int dx;
    final int dy;

    Side(int dx, int dy) {
        this.dx = dx;
        this.dy = dy;
    }

    boolean isLevel() {
        return dy == 0;
    }

    Side opposite() {
        return values()[(ordinal() + 2) % 4];
    }

    Point middleOf(Box box) {
        return box.centre().plus(new Point(dx * box.width() / 2, dy * box.height() / 2));
    }
}
