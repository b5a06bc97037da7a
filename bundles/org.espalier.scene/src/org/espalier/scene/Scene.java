package org.espalier.scene;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.List;

/**
 * What the plots of a run hold at one time.
 *
 * @param bounds what a picture of it must take in; for a recording, all that ever appears, so that the picture stays put
 */
public record Scene(List<Figure> figures, Bounds bounds) {
    public static final Scene EMPTY = new Scene(List.of(), Bounds.NONE);

    /** Reads the states of some plots, as {@link org.espalier.runner.scene.Plots#states} gives them. */
    public static Scene ofStates(List<String> states) {
        List<Figure> figures = new ArrayList<>();
        for (String text : states) {
            JsonObject state = JsonParser.parseString(text).getAsJsonObject();
            state.getAsJsonObject("figures").asMap().values().forEach(each -> figures.add(SceneJson.figure(each)));
            state.getAsJsonObject("trails").asMap().values().forEach(each -> figures.add(SceneJson.trail(each)));
        }
        return new Scene(
                figures,
                Bounds.NONE.around(
                        figures.stream().flatMap(figure -> figure.shape().extremes())));
    }

    /** Whether the ground has hills, or anything lies above another. Heights of solids alone do not count. */
    public boolean hasRelief() {
        return figures.stream()
                        .map(Figure::shape)
                        .flatMap(shape -> shape instanceof Shape.Solid solid ? solid.base().stream() : shape.extremes())
                        .mapToDouble(Vector::z)
                        .distinct()
                        .limit(2)
                        .count()
                > 1;
    }
}
