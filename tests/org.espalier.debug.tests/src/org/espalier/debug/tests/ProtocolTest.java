package org.espalier.debug.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProtocolTest {
    @TempDir
    Path folder;

    private static JsonObject first(JsonObject body, String array) {
        return body.getAsJsonArray(array).get(0).getAsJsonObject();
    }

    private static String reasonAfter(Wire wire, String command) throws IOException {
        wire.body(command, "{threadId: 1}");
        return wire.event("stopped").get("reason").getAsString();
    }

    @Test
    void aWholeSessionKeepsToTheSpecification() throws Exception {
        Sample sample = Sample.in(folder, Sample.LINE.replace("served", "servi à"));
        try (Wire wire = new Wire(folder)) {
            assertTrue(wire.body("initialize", "{adapterID: 'espalier', linesStartAt1: false, pathFormat: 'uri'}")
                    .get("supportsStepBack")
                    .getAsBoolean());
            wire.event("initialized");
            String source = "{path: '" + sample.file().toUri() + "'}";
            JsonObject early = first(
                    wire.body(
                            "setBreakpoints",
                            "{source: " + source + ", breakpoints: [{line: " + (sample.line("work = half") - 1)
                                    + ", condition: 'job.id == 2'}]}"),
                    "breakpoints");
            assertFalse(early.get("verified").getAsBoolean());
            JsonObject refused = wire.request("launch", "{args: ['run', '.', '--model', 'Lime']}");
            assertFalse(refused.get("success").getAsBoolean());
            assertEquals(
                    "error: there is no model 'Lime'; did you mean 'Line'?",
                    refused.get("message").getAsString());
            wire.body("launch", "{args: ['run', '.', '--model', 'Line', '--until', '12']}");
            assertTrue(wire.event("breakpoint")
                    .getAsJsonObject("breakpoint")
                    .get("verified")
                    .getAsBoolean());
            wire.body("setExceptionBreakpoints", "{filters: []}");
            wire.body("configurationDone", "{}");
            assertEquals(
                    early.get("id"),
                    wire.event("stopped").getAsJsonArray("hitBreakpointIds").get(0));
            assertEquals(
                    1, first(wire.body("threads", "{}"), "threads").get("id").getAsInt());

            JsonObject frame = first(wire.body("stackTrace", "{threadId: 1}"), "stackFrames");
            assertEquals(sample.line("work = half") - 1, frame.get("line").getAsInt());
            assertEquals(
                    sample.file().toRealPath().toUri().toString(),
                    frame.getAsJsonObject("source").get("path").getAsString());
            JsonElement state = wire.body("scopes", "{frameId: " + frame.get("id") + "}")
                    .getAsJsonArray("scopes")
                    .get(3)
                    .getAsJsonObject()
                    .get("variablesReference");
            assertEquals(
                    "[Job(id=2, size=5)]",
                    first(wire.body("variables", "{variablesReference: " + state + "}"), "variables")
                            .get("value")
                            .getAsString());
            assertEquals(
                    "10",
                    wire.body(
                                    "evaluate",
                                    "{expression: 'job.size * 2', context: 'hover', frameId: " + frame.get("id") + "}")
                            .get("result")
                            .getAsString());
            JsonObject nothing = wire.body("dataBreakpointInfo", "{name: 'job'}");
            assertTrue(nothing.get("dataId").isJsonNull());
            JsonElement queue = wire.body("dataBreakpointInfo", "{name: 'queue', variablesReference: " + state + "}")
                    .get("dataId");
            wire.body("setDataBreakpoints", "{breakpoints: [{dataId: " + queue + "}]}");
            wire.body("setBreakpoints", "{source: " + source + "}");
            assertEquals("data breakpoint", reasonAfter(wire, "reverseContinue"));
            assertFalse(wire.request("variables", "{variablesReference: " + state + "}")
                    .get("success")
                    .getAsBoolean());
            for (String step : List.of("stepBack", "next", "stepIn", "stepOut")) {
                wire.body("setDataBreakpoints", "{breakpoints: []}");
                assertEquals("step", reasonAfter(wire, step));
            }
            wire.body("setFunctionBreakpoints", "{breakpoints: [{name: 'port Line.done', hitCondition: '2'}]}");
            assertEquals("function breakpoint", reasonAfter(wire, "continue"));
            assertEquals("11", wire.body("espalier/moment", "{}").get("time").getAsString());
            assertEquals(new JsonObject(), wire.request("disassemble", "{}").get("body"));

            finish(wire);
        }
    }

    private static void finish(Wire wire) throws Exception {
        assertEquals("end", reasonAfter(wire, "continue"));
        JsonObject withoutArguments = wire.body("espalier/components", "null");
        assertEquals(
                "Line",
                withoutArguments.getAsJsonObject("component").get("path").getAsString());
        wire.body("continue", "{threadId: 1}");
        assertEquals(0, wire.event("exited").get("exitCode").getAsInt());
        wire.event("terminated");
        wire.body("disconnect", "{}");
        assertEquals(0, wire.process().waitFor());
    }

    @Test
    void theAdapterEndsWithItsInputEvenIfTheModelNeverDoes() throws Exception {
        Sample.in(folder, "atomic M { start { log \"à\"; while true { } } }");
        try (Wire wire = new Wire(folder)) {
            wire.body("initialize", "{adapterID: 'espalier'}");
            wire.event("initialized");
            wire.body("launch", "{args: ['run', '.', '--model', 'M']}");
            wire.body("configurationDone", "{}");
            assertEquals("[0] M: à\n", wire.event("output").get("output").getAsString());
            wire.process().getOutputStream().close();
            assertEquals(0, wire.process().waitFor());
        }
    }
}
