package org.espalier.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** All that has happened to the figure of one name. */
final class Biography {
    /** From this time on the figure is what the supplier gives. */
    private record Entry(double time, Supplier<Optional<Figure>> figure) {}

    private final List<Entry> entries = new ArrayList<>();

    /** The present trail. Entries share it, and each knows how much of it there was. */
    private List<Vector> trail = new ArrayList<>();

    void show(double time, Figure figure) {
        replace(time, () -> Optional.of(figure));
    }

    void erase(double time) {
        replace(time, Optional::empty);
    }

    void extend(double time, Vector point, Colour colour) {
        List<Vector> points = trail;
        points.add(point);
        int length = points.size();
        entries.add(new Entry(
                time, () -> Optional.of(new Figure(new Shape.Line(List.copyOf(points.subList(0, length))), colour))));
    }

    /** After all changes at that time. */
    Optional<Figure> at(double time) {
        int low = 0;
        int high = entries.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (entries.get(middle).time <= time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low == 0 ? Optional.empty() : entries.get(low - 1).figure.get();
    }

    private void replace(double time, Supplier<Optional<Figure>> figure) {
        if (!trail.isEmpty()) {
            trail = new ArrayList<>();
        }
        entries.add(new Entry(time, figure));
    }
}
