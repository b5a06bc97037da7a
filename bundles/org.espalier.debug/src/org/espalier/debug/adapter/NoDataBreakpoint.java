package org.espalier.debug.adapter;

import com.google.gson.TypeAdapter;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import org.eclipse.lsp4j.debug.DataBreakpointInfoResponse;

/** Says that something cannot be watched. The protocol wants a null {@code dataId}, which its library would leave out. */
@JsonAdapter(NoDataBreakpoint.Writer.class)
final class NoDataBreakpoint extends DataBreakpointInfoResponse {
    static final class Writer extends TypeAdapter<NoDataBreakpoint> {
        @Override
        public void write(JsonWriter json, NoDataBreakpoint response) throws IOException {
            json.beginObject().name("dataId").jsonValue("null");
            json.name("description")
                    .value("only a state variable can be watched")
                    .endObject();
        }

        @Override
        public NoDataBreakpoint read(JsonReader json) {
            throw new UnsupportedOperationException("it is only sent");
        }
    }
}
