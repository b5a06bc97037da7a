package org.espalier.scene;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The scenes of a run at all times. One thread may add to it while others look. */
public final class Film {
    private final Map<String, Map<String, Biography>> byPlot = new LinkedHashMap<>();
    private Extent extent = Extent.NONE;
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
                extent);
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
                extent = extent.with(shown.shape());
                figure.show(time, shown);
            }
            case "extend" -> {
                Vector point = SceneJson.point(SceneJson.field(fields, "point"));
                extent = extent.with(new Shape.Line(List.of(point)));
                figure.extend(time, point, SceneJson.colour(fields));
            }
            case "erase" -> figure.erase(time);
            default -> throw new JsonParseException("there is no drawing '" + kind + "'");
        }
    }
}
