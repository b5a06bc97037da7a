package org.espalier.debug.events;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One event of a trace file. It is read without recursion, since a value such as a tree may be of any depth. */
record TraceLine(Event event, long timer) {
    private static final Map<String, Event.Kind> KINDS =
            Stream.of(Event.Kind.values()).collect(Collectors.toMap(Event.Kind::label, kind -> kind));

    /** Empty for a blank line, the last line, and a kind of event that a later release has added. */
    static Optional<TraceLine> parse(String line) throws IOException {
        if (line.isBlank()) {
            return Optional.empty();
        }
        JsonReader json = new JsonReader(new StringReader(line));
        json.setNestingLimit(Integer.MAX_VALUE);
        Fields fields = Fields.read(json, true);
        if (json.peek() != JsonToken.END_DOCUMENT) {
            throw new IOException("more follows the event");
        }
        return Optional.ofNullable(KINDS.get(fields.text("event")))
                .map(kind -> new TraceLine(fields.toEvent(kind), fields.number("timer")));
    }

    /** The keys of an event, or of one of its inputs. */
    private record Fields(Map<String, String> texts, List<Fields> inputs) {
        static Fields read(JsonReader json, boolean isEvent) throws IOException {
            Fields fields = new Fields(new HashMap<>(), new ArrayList<>());
            json.beginObject();
            while (json.hasNext()) {
                String key = json.nextName();
                JsonToken token = json.peek();
                if (token == JsonToken.BEGIN_ARRAY && isEvent && key.equals("inputs")) {
                    json.beginArray();
                    while (json.hasNext()) {
                        fields.inputs.add(read(json, false));
                    }
                    json.endArray();
                } else if (token != JsonToken.NULL && key.equals("value")) {
                    fields.texts.put(key, copyValue(json));
                } else if (token == JsonToken.STRING || token == JsonToken.NUMBER) {
                    fields.texts.put(key, json.nextString());
                } else {
                    json.skipValue();
                }
            }
            json.endObject();
            return fields;
        }

        Event toEvent(Event.Kind kind) {
            return new Event(
                    Long.parseLong(text("id")),
                    number("step"),
                    time("time"),
                    kind,
                    text("component"),
                    text("port"),
                    text("value"),
                    inputs.stream().map(Fields::toInput).toList(),
                    "",
                    text("phase"),
                    text("next").isEmpty() ? "" : time("next"),
                    number("cause"));
        }

        Event.Input toInput() {
            return new Event.Input(text("port"), text("value"), text("from"), number("cause"));
        }

        String text(String key) {
            return texts.getOrDefault(key, "");
        }

        long number(String key) {
            return Long.parseLong(texts.getOrDefault(key, "0"));
        }

        String time(String key) {
            BigDecimal time = new BigDecimal(text(key));
            if (Math.abs((long) time.scale()) > Byte.MAX_VALUE) {
                throw new NumberFormatException("no clock shows " + time);
            }
            return time.toPlainString();
        }
    }

    private static String copyValue(JsonReader json) throws IOException {
        StringWriter text = new StringWriter();
        JsonWriter copy = new JsonWriter(text);
        int depth = 0;
        do {
            depth += copyToken(json, copy);
        } while (depth > 0);
        return text.toString();
    }

    /** Gives the change of depth. */
    private static int copyToken(JsonReader json, JsonWriter copy) throws IOException {
        JsonToken token = json.peek();
        switch (token) {
            case BEGIN_ARRAY -> {
                json.beginArray();
                copy.beginArray();
            }
            case END_ARRAY -> {
                json.endArray();
                copy.endArray();
            }
            case BEGIN_OBJECT -> {
                json.beginObject();
                copy.beginObject();
            }
            case END_OBJECT -> {
                json.endObject();
                copy.endObject();
            }
            case NAME -> copy.name(json.nextName());
            case STRING -> copy.value(json.nextString());
            case NUMBER -> copy.jsonValue(json.nextString());
            case BOOLEAN -> copy.value(json.nextBoolean());
            default -> {
                json.nextNull();
                copy.nullValue();
            }
        }
        return switch (token) {
            case BEGIN_ARRAY, BEGIN_OBJECT -> 1;
            case END_ARRAY, END_OBJECT -> -1;
            default -> 0;
        };
    }
}
