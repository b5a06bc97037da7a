package org.espalier.runner.output;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Iterator;
import java.util.Optional;
import org.espalier.engine.Signal;
import org.espalier.runtime.values.Composite;
import org.espalier.runtime.values.Printing;
import org.espalier.runtime.values.ValueMap;

/** The language's values as JSON. */
public final class JsonValues {
    private JsonValues() {}

    public static <T> void write(T value, JsonWriter json) throws IOException {
        if (value instanceof Long
                || value instanceof Boolean
                || value instanceof Double real && Double.isFinite(real)) {
            json.jsonValue(Printing.text(value));
        } else if (value == Signal.SIGNAL || value instanceof Optional<?> absent && absent.isEmpty()) {
            json.nullValue();
        } else if (value instanceof Optional<?> optional) {
            write(optional.get(), json);
        } else if (value instanceof Composite composite) {
            writeComposite(composite, json);
        } else if (value instanceof ValueMap<?, ?> map) {
            writeMap(map, json);
        } else if (value instanceof Iterable<?> elements) {
            json.beginArray();
            for (Iterator<?> each = elements.iterator(); each.hasNext(); ) {
                write(each.next(), json);
            }
            json.endArray();
        } else {
            json.value(Printing.text(value));
        }
    }

    private static void writeComposite(Composite composite, JsonWriter json) throws IOException {
        if (composite.isCase()) {
            json.beginObject().name(composite.name());
        }
        json.beginObject();
        Iterator<?> values = composite.fieldValues().iterator();
        for (String name : composite.fieldNames()) {
            write(values.next(), json.name(name));
        }
        json.endObject();
        if (composite.isCase()) {
            json.endObject();
        }
    }

    private static <K, V> void writeMap(ValueMap<K, V> map, JsonWriter json) throws IOException {
        json.beginObject();
        for (K key : map) {
            write(map.at(key), json.name(Printing.text(key)));
        }
        json.endObject();
    }
}
