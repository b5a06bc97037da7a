package org.espalier.scene;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.List;

/**
 * What the plots of a run hold at one time.
 *
 * @param extent what a picture of it must take in; for a film, all that ever appears, so that the picture stays put
 */
public record Scene(List<Figure> figures, Extent extent) {
    public static final Scene EMPTY = new Scene(List.of(), Extent.NONE);

    /** Reads the states of some plots, as {@link org.espalier.runner.scene.Plots#states} gives them. */
    public static Scene ofStates(List<String> states) {
        List<Figure> figures = new ArrayList<>();
        for (String text : states) {
            JsonObject state = JsonParser.parseString(text).getAsJsonObject();
            state.getAsJsonObject("figures").asMap().values().forEach(each -> figures.add(SceneJson.figure(each)));
            state.getAsJsonObject("trails").asMap().values().forEach(each -> figures.add(SceneJson.trail(each)));
        }
        Extent extent = Extent.NONE;
        for (Figure figure : figures) {
            extent = extent.with(figure.shape());
        }
        return new Scene(figures, extent);
    }

    public Bounds bounds() {
        return extent.all();
    }
}
