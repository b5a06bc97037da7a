package org.espalier.scene;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The scenes of a run at all times. One thread may add to it while others look. */
public final class Film {
    private final Map<String, Map<String, Biography>> byPlot = new LinkedHashMap<>();
    private Bounds bounds = Bounds.NONE;
    private double end;
    private long changes;

    /** The time of the last change. */
    public synchronized double end() {
        return end;
    }

    public synchronized long changes() {
        return changes;
    }

    public synchronized Scene at(double time) {
        return new Scene(
                byPlot.values().stream()
                        .flatMap(figures -> figures.values().stream())
                        .flatMap(figure -> figure.at(time).stream())
                        .toList(),
                bounds);
    }

    /** Takes one line of a scene file, other than its header. */
    synchronized void add(JsonElement line) {
        double time = SceneJson.number(SceneJson.field(line, "time"));
        if (!(time >= end)) {
            throw new JsonParseException("the time goes backwards");
        }
        Map<String, Biography> figures =
                byPlot.computeIfAbsent(SceneJson.text(line, "plot"), unused -> new LinkedHashMap<>());
        if (line.getAsJsonObject().has("removed")) {
            figures.values().forEach(figure -> figure.erase(time));
        } else {
            Map.Entry<String, JsonElement> drawing = SceneJson.variant(SceneJson.field(line, "draw"));
            String name = SceneJson.text(drawing.getValue(), "name");
            apply(drawing.getKey(), drawing.getValue(), time, figures.computeIfAbsent(name, unused -> new Biography()));
        }
        end = time;
        changes++;
    }

    private void apply(String kind, JsonElement fields, double time, Biography figure) {
        switch (kind) {
            case "show" -> {
                Figure shown = SceneJson.figure(fields);
                bounds = bounds.around(shown.shape().extremes());
                figure.show(time, shown);
            }
            case "extend" -> {
                Vector point = SceneJson.point(SceneJson.field(fields, "point"));
                bounds = bounds.around(Stream.of(point));
                figure.extend(time, point, SceneJson.colour(fields));
            }
            case "erase" -> figure.erase(time);
            default -> throw new JsonParseException("there is no drawing '" + kind + "'");
        }
    }
}
