package org.espalier.debug.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.espalier.compiler.debugging.Site;
import org.espalier.debug.snapshots.Weights;
import org.espalier.engine.Model;
import org.espalier.runtime.values.CopyOnWrite;

/** Finds out what a statement has changed, by comparing state variables at the sites before and after it. */
final class Writes {
    /** Keeping a value makes the model copy it, which for a large one would slow each change. */
    private static final long LARGEST_KEPT = 4096;

    private final Hierarchy hierarchy;
    private final List<Point.Change> pending = new ArrayList<>();
    private Model writer;

    Writes(Hierarchy hierarchy) {
        this.hierarchy = hierarchy;
    }

    void clear() {
        writer = null;
    }

    /** Takes a site of a handler, and gives the changes since the one before. A large value changes with any write. */
    List<Point.Change> at(Site site, Model self) {
        List<Point.Change> changes = self != writer
                ? List.of()
                : pending.stream()
                        .filter(change ->
                                !change.earlier().equals(Optional.ofNullable(hierarchy.read(self, change.variable()))))
                        .toList();
        pending.clear();
        writer = site.writes().isEmpty() ? null : self;
        for (String variable : site.writes()) {
            pending.add(new Point.Change(
                    variable,
                    Optional.ofNullable(hierarchy.read(self, variable))
                            .filter(value -> Weights.of(value) <= LARGEST_KEPT)
                            .map(CopyOnWrite::share)));
        }
        return changes;
    }
}
