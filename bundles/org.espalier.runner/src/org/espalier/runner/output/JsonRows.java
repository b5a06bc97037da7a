package org.espalier.runner.output;

import java.io.IOException;
import java.io.Writer;

/** One JSON object on each line, with the keys {@code time}, {@code port} and {@code value}. */
public final class JsonRows implements RowFormat {
    private Writer out;

    @Override
    public void begin(Writer target) {
        out = target;
    }

    @Override
    public <T> void write(String time, String port, T value) throws IOException {
        JsonLine row = json -> JsonValues.write(
                value,
                json.name("time").jsonValue(time).name("port").value(port).name("value"));
        row.writeTo(out);
    }
}
