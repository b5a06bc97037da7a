package org.espalier.debug.events;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One event of a trace file. */
record TraceLine(Event event, long timer) {
    private static final Map<String, Event.Kind> KINDS =
            Stream.of(Event.Kind.values()).collect(Collectors.toMap(Event.Kind::label, kind -> kind));

    /** Empty for a blank line, the last line, and a kind of event that a later release has added. */
    static Optional<TraceLine> parse(String line) {
        if (line.isBlank()) {
            return Optional.empty();
        }
        JsonObject json = JsonParser.parseString(line).getAsJsonObject();
        Event.Kind kind = KINDS.get(text(json, "event"));
        if (kind == null) {
            return Optional.empty();
        }
        List<Event.Input> inputs = new ArrayList<>();
        for (JsonElement each : json.has("inputs") ? json.getAsJsonArray("inputs") : new JsonArray()) {
            JsonObject input = each.getAsJsonObject();
            inputs.add(new Event.Input(text(input, "port"), value(input), text(input, "from"), number(input, "cause")));
        }
        Event event = new Event(
                Long.parseLong(text(json, "id")),
                number(json, "step"),
                new BigDecimal(text(json, "time")).toPlainString(),
                kind,
                text(json, "component"),
                text(json, "port"),
                value(json),
                inputs,
                "",
                text(json, "phase"),
                text(json, "next"),
                number(json, "cause"));
        return Optional.of(new TraceLine(event, number(json, "timer")));
    }

    private static String text(JsonObject json, String key) {
        return json.get(key) instanceof JsonPrimitive value ? value.getAsString() : "";
    }

    private static long number(JsonObject json, String key) {
        return json.get(key) instanceof JsonPrimitive value ? value.getAsLong() : 0;
    }

    private static String value(JsonObject json) {
        return json.has("value") && !json.get("value").isJsonNull()
                ? json.get("value").toString()
                : "";
    }
}
