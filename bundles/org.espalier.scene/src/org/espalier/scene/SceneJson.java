package org.espalier.scene;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Reads the values of {@code espalier.scenes} from JSON. What does not fit throws a {@link JsonParseException}. */
final class SceneJson {
    private static final int CORNERS_OF_CIRCLE = 36;

    /** How far round from its tip an arrowhead has its barbs, in radians. */
    private static final double BARB = 2.5;

    private SceneJson() {}

    static Figure figure(JsonElement figure) {
        return new Figure(shape(field(figure, "shape")), colour(figure));
    }

    static Figure trail(JsonElement trail) {
        return new Figure(new Shape.Line(points(trail, "points")), colour(trail));
    }

    static Colour colour(JsonElement owner) {
        String name = text(owner, "colour");
        return Stream.of(Colour.values())
                .filter(colour -> colour.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new JsonParseException("there is no colour '" + name + "'"));
    }

    static Vector point(JsonElement point) {
        return new Vector(number(field(point, "x")), number(field(point, "y")), number(field(point, "z")));
    }

    /** A union's case is an object with one member. */
    static Map.Entry<String, JsonElement> variant(JsonElement value) {
        if (!value.isJsonObject() || value.getAsJsonObject().size() != 1) {
            throw new JsonParseException("expected an object with one key");
        }
        return value.getAsJsonObject().entrySet().iterator().next();
    }

    static JsonElement field(JsonElement owner, String name) {
        if (!owner.isJsonObject() || !owner.getAsJsonObject().has(name)) {
            throw new JsonParseException("'" + name + "' is missing");
        }
        return owner.getAsJsonObject().get(name);
    }

    static String text(JsonElement owner, String name) {
        JsonElement value = field(owner, name);
        if (!value.isJsonPrimitive()) {
            throw new JsonParseException("'" + name + "' must be a text");
        }
        return value.getAsString();
    }

    /** The infinities and NaN are written as texts. None of them can be drawn. */
    static double number(JsonElement value) {
        if (!value.isJsonPrimitive()) {
            throw new JsonParseException("expected a number");
        }
        return value.getAsJsonPrimitive().isNumber() ? value.getAsDouble() : Double.NaN;
    }

    private static Shape shape(JsonElement json) {
        Map.Entry<String, JsonElement> variant = variant(json);
        JsonElement shape = variant.getValue();
        return switch (variant.getKey()) {
            case "Disc" -> solid(circle(shape, CORNERS_OF_CIRCLE), shape);
            case "Ring" -> new Shape.Line(circle(shape, CORNERS_OF_CIRCLE + 1));
            case "Line" -> new Shape.Line(points(shape, "points"));
            case "Polygon" -> solid(points(shape, "corners"), shape);
            case "Marker" ->
                marker(point(field(shape, "centre")), number(field(shape, "heading")), number(field(shape, "radius")));
            case "Label" -> new Shape.Label(point(field(shape, "at")), text(shape, "caption"));
            case "Surface" ->
                surface(
                        point(field(shape, "origin")),
                        number(field(shape, "spacing")),
                        elements(field(shape, "heights")));
            default -> throw new JsonParseException("there is no shape '" + variant.getKey() + "'");
        };
    }

    private static Shape solid(List<Vector> base, JsonElement shape) {
        double height = number(field(shape, "height"));
        return new Shape.Solid(base, height, height != 0);
    }

    /** The corners are worked out on demand, since a recording may hold a million circles. */
    private static List<Vector> circle(JsonElement shape, int points) {
        Vector centre = point(field(shape, "centre"));
        double radius = number(field(shape, "radius"));
        return new AbstractList<>() {
            @Override
            public Vector get(int index) {
                return centre.towards(2 * Math.PI * Objects.checkIndex(index, points) / CORNERS_OF_CIRCLE, radius);
            }

            @Override
            public int size() {
                return points;
            }
        };
    }

    private static Shape marker(Vector centre, double heading, double radius) {
        return new Shape.Solid(
                List.of(
                        centre.towards(heading, radius),
                        centre.towards(heading + BARB, radius),
                        centre.towards(heading, -radius / 2),
                        centre.towards(heading - BARB, radius)),
                radius / 2,
                true);
    }

    private static Shape surface(Vector origin, double spacing, List<JsonElement> heights) {
        List<List<Vector>> rows = new ArrayList<>();
        for (JsonElement row : heights) {
            List<Vector> points = new ArrayList<>();
            for (JsonElement height : elements(row)) {
                points.add(origin.plus(new Vector(spacing * points.size(), spacing * rows.size(), number(height))));
            }
            rows.add(points);
        }
        return new Shape.Surface(rows);
    }

    private static List<Vector> points(JsonElement owner, String name) {
        return elements(field(owner, name)).stream().map(SceneJson::point).toList();
    }

    private static List<JsonElement> elements(JsonElement list) {
        if (!list.isJsonArray()) {
            throw new JsonParseException("expected a list");
        }
        return list.getAsJsonArray().asList();
    }
}
