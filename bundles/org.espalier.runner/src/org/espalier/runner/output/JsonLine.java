package org.espalier.runner.output;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;

/** The members of a JSON object that takes one line. */
@FunctionalInterface
public interface JsonLine {
    void writeMembers(JsonWriter json) throws IOException;

    default void writeTo(Writer out) throws IOException {
        StringWriter line = new StringWriter();
        try (JsonWriter json = new JsonWriter(line)) {
            writeMembers(json.beginObject());
            json.endObject();
        }
        out.write(line.append('\n').toString());
    }
}
