package org.espalier.debug.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.espalier.cli.Main;

/** A client that knows only the protocol's specification, for an adapter in a process of its own. */
final class Wire implements AutoCloseable {
    private final Process process;
    private final InputStream in;
    private final List<JsonObject> events = new ArrayList<>();
    private int sent;
    private int received;

    Wire(Path folder) throws IOException {
        process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        Plain.classPathOf(Main.class),
                        Main.class.getName(),
                        "dap")
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        in = new BufferedInputStream(process.getInputStream());
    }

    Process process() {
        return process;
    }

    /** Takes arguments with single quotes, and gives the response. No stop may come before it. */
    JsonObject request(String command, String arguments) throws IOException {
        JsonObject request = new JsonObject();
        request.addProperty("seq", ++sent);
        request.addProperty("type", "request");
        request.addProperty("command", command);
        request.add("arguments", JsonParser.parseString(arguments));
        byte[] content = request.toString().getBytes(StandardCharsets.UTF_8);
        process.getOutputStream()
                .write(("Content-Length: " + content.length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
        process.getOutputStream().write(content);
        process.getOutputStream().flush();
        JsonObject message = read();
        for (; message.has("event"); message = read()) {
            assertFalse(
                    Set.of("stopped", "initialized")
                            .contains(message.get("event").getAsString()),
                    message + " came before the response");
        }
        assertEquals("response", message.get("type").getAsString());
        assertEquals(sent, message.get("request_seq").getAsInt());
        assertEquals(command, message.get("command").getAsString());
        return message;
    }

    /** The body of a response that reports success. */
    JsonObject body(String command, String arguments) throws IOException {
        JsonObject response = request(command, arguments);
        assertTrue(response.get("success").getAsBoolean(), response.toString());
        return response.get("body") instanceof JsonObject body ? body : new JsonObject();
    }

    /** The body of the first event of a name that has not been taken yet. */
    JsonObject event(String name) throws IOException {
        for (int index = 0; ; index++) {
            if (index == events.size()) {
                assertEquals("event", read().get("type").getAsString());
            }
            if (events.get(index).get("event").getAsString().equals(name)) {
                return events.remove(index).get("body") instanceof JsonObject body ? body : new JsonObject();
            }
        }
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }

    private JsonObject read() throws IOException {
        StringBuilder header = new StringBuilder();
        while (!header.toString().endsWith("\r\n\r\n")) {
            int next = in.read();
            assertNotEquals(-1, next, "the adapter has ended");
            header.append((char) next);
        }
        assertTrue(header.toString().matches("Content-Length: \\d+\r\n\r\n"), header.toString());
        String content = new String(
                in.readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", ""))), StandardCharsets.UTF_8);
        JsonObject message = JsonParser.parseString(content).getAsJsonObject();
        assertEquals(++received, message.get("seq").getAsInt(), content);
        if (message.has("event")) {
            events.add(message);
        }
        return message;
    }
}
