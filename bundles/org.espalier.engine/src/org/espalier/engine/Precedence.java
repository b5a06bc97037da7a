package org.espalier.engine;

/** Orders components by the first level, from the top, at which their paths part. */
final class Precedence {
    private Precedence() {}

    /** The order of declaration, depth first. */
    static int byDeclaration(Model a, Model b) {
        return compare(a, b, false);
    }

    /** The order of classic DEVS: at each level the selected components first, then the rest as declared. */
    static int bySelection(Model a, Model b) {
        return compare(a, b, true);
    }

    private static int compare(Model first, Model second, boolean selecting) {
        Model a = first;
        Model b = second;
        while (a.parent != b.parent) {
            if (a.parent.depth >= b.parent.depth) {
                a = a.parent;
            } else {
                b = b.parent;
            }
        }
        int priority = selecting && a != b ? Integer.compare(a.parent.priorityOf(a), a.parent.priorityOf(b)) : 0;
        return priority != 0 ? priority : Integer.compare(a.position, b.position);
    }
}
