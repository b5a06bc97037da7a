package org.espalier.debug.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.espalier.debug.events.Agenda;
import org.espalier.debug.events.BadTraceException;
import org.espalier.debug.events.Event;
import org.espalier.debug.events.EventFilter;
import org.espalier.debug.events.EventPage;
import org.espalier.debug.events.EventQuery;
import org.espalier.debug.events.Explanation;
import org.espalier.debug.events.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TraceTest {
    private static final String HEADER = "{\"format\":\"espalier-trace\",\"version\":1}\n";

    @TempDir
    Path folder;

    private Trace open(String text) throws IOException {
        return new Trace(Files.writeString(folder.resolve("run.trace"), text));
    }

    private static String tick(int id) {
        return "{\"event\":\"internal\",\"id\":%d,\"step\":%<d,\"time\":%<d.5,\"component\":\"M.c[%d]\",\"timer\":%d,\"phase\":\"été\",\"next\":%d}\n"
                .formatted(id, id % 3, Math.max(0, id - 6), id + 7);
    }

    private static List<Long> ids(Trace trace, long from, boolean backwards, EventFilter filter) {
        return Lists.transform(
                trace.find(new EventQuery(from, backwards, 3, filter)).events(), Event::id);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                HEADER,
                HEADER + "{\"event\":\"end\",\"steps\":0,\"complete\":true}\n",
                HEADER + "{\"event\":\"se"
            })
    void anEmptyTraceHasNoEvents(String text) throws IOException {
        try (Trace trace = open(text)) {
            assertEquals(new EventPage(List.of(), 0), trace.find(new EventQuery(1, false, 9, EventFilter.ALL)));
            assertEquals(List.of(), ids(trace, Long.MAX_VALUE, true, EventFilter.ALL));
            assertEquals(0, trace.agendaAfter(1, 9).total());
        }
    }

    @Test
    void eventsAreFoundAmongGapsAndUnknownLines() throws IOException {
        String events = IntStream.rangeClosed(1, 2000)
                .mapToObj(n -> tick(2 * n) + (n % 9 == 0 ? "{\"event\":\"novel\"}\n" : ""))
                .collect(Collectors.joining());
        try (Trace trace = open("\uFEFF" + (HEADER + events).replace("\n", "\r\n"))) {
            assertEquals(List.of(1802L, 1804L, 1806L), ids(trace, 1801, false, EventFilter.ALL));
            assertEquals(List.of(1796L, 1798L, 1800L), ids(trace, 1801, true, EventFilter.ALL));
            assertEquals(
                    List.of(3984L, 3990L, 3996L),
                    ids(trace, Long.MAX_VALUE, true, new EventFilter("c[0]", Set.of(), "ÉTÉ")));
            assertEquals(Optional.empty(), trace.get(7));
            assertEquals(102, trace.at(new BigDecimal("100.6")).orElseThrow().id());
            assertEquals(
                    List.of(14L, 8L, 2L),
                    Lists.transform(
                            Explanation.chain(trace, trace.get(14), 9),
                            link -> link.event().id()));
            assertEquals(
                    List.of("103", "105", "107"),
                    Lists.transform(trace.agendaAfter(100, 9).entries(), Agenda.Entry::time));
        }
    }

    @Test
    void frozenTraceOfTheFirstReleaseOpens() throws IOException {
        try (Trace trace = new Trace(Path.of(System.getProperty("espalier.root"), "tests/frozen/0.1/works.trace"))) {
            List<Event> sent = trace.find(
                            new EventQuery(1, false, 99, new EventFilter("press", Set.of(Event.Kind.SEND), "")))
                    .events();
            assertEquals(List.of("1", "2", "3", "4"), Lists.transform(sent, Event::time));
            assertEquals("part({\"number\":4,\"weight\":1.5})", sent.get(3).messages());
        }
    }

    @Test
    void aValueOfAnyDepthIsShownAsItIsStored() throws IOException {
        String value = "{\"Link\":[1.50,null,true,\"é\\n\",".repeat(20_000) + "{}" + "]}".repeat(20_000);
        try (Trace trace =
                open(HEADER + "{\"event\":\"send\",\"id\":1,\"time\":1,\"novel\":[{}],\"value\":" + value + "}\n")) {
            assertEquals(value, trace.get(1).orElseThrow().value());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[1]",
                "{\"event\":\"send\"}",
                "{\"event\":\"send\",\"id\":2,\"time\":1e999999999}",
                "{\"event\":\"internal\",\"id\":2,\"time\":2,\"next\":\"soon\"}",
                "{}{}"
            })
    void aDamagedLineIsReportedWithItsPlace(String line) throws IOException {
        try (Trace trace = open(HEADER + line + "\n" + tick(3))) {
            assertEquals(
                    "run.trace is damaged: the line at byte " + HEADER.length() + " is not an event",
                    assertThrows(BadTraceException.class, () -> trace.agendaAfter(3, 9))
                            .getMessage());
        }
    }

    @Test
    void otherFilesAreRefused() throws IOException {
        assertEquals(
                "run.trace is not an Espalier trace in UTF-8",
                assertThrows(BadTraceException.class, () -> open("time,port,value\n"))
                        .getMessage());
        assertTrue(assertThrows(BadTraceException.class, () -> open(HEADER.replace('1', '2')))
                .getMessage()
                .contains("version 2"));
        try (Trace trace = open(HEADER + tick(1) + "[1]\n" + tick(2))) {
            assertTrue(assertThrows(BadTraceException.class, () -> ids(trace, 1, false, EventFilter.ALL))
                    .getMessage()
                    .contains("is damaged"));
        }
    }
}
