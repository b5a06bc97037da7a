package org.espalier.ui.results.series;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Turns the values of one port or variable into series: a number as it is, a collection by its size, signals by their
 * count, a record field by field, and all else as labels.
 */
final class Track {
    /** Trees and other recursive values have no end of fields. */
    private static final int DEEPEST_FIELD = 3;

    /** Makes a series, if there is room for another. */
    interface SeriesSource {
        Optional<Series> create(String name);
    }

    private enum Aspect {
        NUMBER(""),
        LABEL(""),
        SIZE(".size()"),
        COUNT(" (count)");

        private final String suffix;

        Aspect(String suffix) {
            this.suffix = suffix;
        }
    }

    private record Occurrence(double time, String name) {}

    private final String path;
    private final int depth;
    private final SeriesSource source;
    private final Map<Aspect, Optional<Series>> series = new EnumMap<>(Aspect.class);
    private final Map<String, Track> fields = new HashMap<>();
    /** A record always has the same name, which is not worth a series. A union shows itself by a second name. */
    private Optional<Occurrence> firstName = Optional.empty();

    private long signals;

    Track(String path, int depth, SeriesSource source) {
        this.path = path;
        this.depth = depth;
        this.source = source;
    }

    /** Gives the number of points that it took. */
    int add(double time, String text) {
        PrintedValue value = PrintedValue.of(text);
        if (value instanceof PrintedValue.Numeric numeric) {
            return add(Aspect.NUMBER, time, numeric.value());
        }
        if (value instanceof PrintedValue.Collection collection) {
            return add(Aspect.SIZE, time, collection.size());
        }
        if (value instanceof PrintedValue.Named named) {
            return addName(time, named) + addFields(time, named.fields());
        }
        return value instanceof PrintedValue.Signal ? add(Aspect.COUNT, time, ++signals) : addGap(time);
    }

    private int add(Aspect aspect, double time, double value) {
        Optional<Series> target = seriesOf(aspect);
        target.ifPresent(present -> present.add(time, value));
        return target.isPresent() ? 1 : 0;
    }

    private int addName(double time, PrintedValue.Named named) {
        if (!series.containsKey(Aspect.LABEL) && !named.fields().isEmpty()) {
            firstName = firstName.or(() -> Optional.of(new Occurrence(time, named.name())));
            if (firstName.get().name().equals(named.name())) {
                return 0;
            }
        }
        int points =
                firstName.map(first -> addLabel(first.time(), first.name())).orElse(0);
        firstName = Optional.empty();
        return points + addLabel(time, named.name());
    }

    private int addLabel(double time, String label) {
        return seriesOf(Aspect.LABEL)
                .map(target -> {
                    if (label.equals("true")) {
                        // So that true is drawn above false, whichever comes first.
                        target.numberOf("false");
                    }
                    return add(Aspect.LABEL, time, target.numberOf(label));
                })
                .orElse(0);
    }

    private int addFields(double time, Map<String, String> values) {
        int points = 0;
        for (Map.Entry<String, Track> field : fields.entrySet()) {
            points += values.containsKey(field.getKey()) ? 0 : field.getValue().addGap(time);
        }
        if (depth < DEEPEST_FIELD) {
            for (Map.Entry<String, String> value : values.entrySet()) {
                points += fields.computeIfAbsent(
                                value.getKey(), name -> new Track(path + "." + name, depth + 1, source))
                        .add(time, value.getValue());
            }
        }
        return points;
    }

    private int addGap(double time) {
        int points = addFields(time, Map.of());
        for (Aspect aspect : series.keySet()) {
            points += add(aspect, time, Double.NaN);
        }
        return points;
    }

    private Optional<Series> seriesOf(Aspect aspect) {
        // Text can look like a number at one time and not at another.
        String suffix =
                aspect.suffix.isEmpty() && (series.containsKey(Aspect.NUMBER) || series.containsKey(Aspect.LABEL))
                        ? aspect == Aspect.NUMBER ? " (number)" : " (text)"
                        : aspect.suffix;
        return series.computeIfAbsent(aspect, absent -> source.create(path + suffix));
    }
}
