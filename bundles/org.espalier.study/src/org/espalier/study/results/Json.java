package org.espalier.study.results;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.Strictness;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import org.espalier.runtime.values.Printing;

/** Strict JSON for a study's records, in which reals read back exactly. NaN is null, and an infinity is a string. */
final class Json {
    static final Gson COMPACT = builder().create();
    static final Gson INDENTED = builder().setPrettyPrinting().create();

    private Json() {}

    private static GsonBuilder builder() {
        return new GsonBuilder()
                .setStrictness(Strictness.STRICT)
                .disableHtmlEscaping()
                .registerTypeAdapter(Double.class, new Reals());
    }

    private static final class Reals extends TypeAdapter<Double> {
        @Override
        public void write(JsonWriter out, Double value) throws IOException {
            if (value.isInfinite()) {
                out.value(value.toString());
            } else {
                out.jsonValue(value.isNaN() ? "null" : Printing.text(value.doubleValue()));
            }
        }

        @Override
        public Double read(JsonReader in) throws IOException {
            if (in.peek() == JsonToken.NULL) {
                in.nextNull();
                return Double.NaN;
            }
            return Double.valueOf(in.nextString());
        }
    }
}
