package org.espalier.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.espalier.runner.ExitStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceTest {
    private static final String MODEL = """
            atomic Source { output out: int; phase p after 1 { output { send out(7) } } }
            atomic Sink { input in: int; output out; phase idle { on in { goto busy } }; phase busy after 2 { output { send out }; internal { goto idle } } }
            coupled M {
              component source: Source; component sink: Sink
              connect source.out(x) -> sink.in(x + 1)
              on sink.out { remove source; component spare: Sink }
            }""";

    private static final List<String> LINES = """
            {"format":"espalier-trace","version":1,"model":"M","seed":0,"resolution":0.000000001,"classic":false}
            {"event":"send","id":1,"step":1,"time":1,"component":"M.source","port":"out","value":7,"timer":0}
            {"event":"internal","id":2,"step":1,"time":1,"component":"M.source","timer":0,"phase":"p","next":2}
            {"event":"external","id":3,"step":1,"time":1,"component":"M.sink","inputs":[{"port":"in","value":8,"from":"M.source","cause":1}],"phase":"busy","next":3}
            {"event":"send","id":4,"step":2,"time":2,"component":"M.source","port":"out","value":7,"timer":2}
            {"event":"internal","id":5,"step":2,"time":2,"component":"M.source","timer":2,"phase":"p","next":3}
            {"event":"external","id":6,"step":2,"time":2,"component":"M.sink","inputs":[{"port":"in","value":8,"from":"M.source","cause":4}],"phase":"busy","next":3}
            {"event":"send","id":7,"step":3,"time":3,"component":"M.source","port":"out","value":7,"timer":5}
            {"event":"send","id":8,"step":3,"time":3,"component":"M.sink","port":"out","value":null,"timer":3}
            {"event":"internal","id":9,"step":3,"time":3,"component":"M.source","timer":5,"phase":"p","next":4}
            {"event":"confluent","id":10,"step":3,"time":3,"component":"M.sink","timer":3,"inputs":[{"port":"in","value":8,"from":"M.source","cause":7}],"phase":"busy","next":5}
            {"event":"remove","id":11,"step":3,"time":3,"component":"M.source","cause":8}
            {"event":"add","id":12,"step":3,"time":3,"component":"M.spare","cause":8,"type":"Sink","phase":"idle","next":null}
            {"event":"end","steps":3,"complete":true}
            """.lines().toList();

    @TempDir
    Path folder;

    private List<String> trace(String... flags) throws IOException {
        Path file = folder.resolve("run.trace");
        Cli.run(
                        MODEL,
                        Stream.concat(Stream.of("--until", "3", "--trace", file.toString()), Stream.of(flags))
                                .toArray(String[]::new))
                .rows();
        return Files.readAllLines(file);
    }

    @Test
    void recordsEveryEventWithItsCause() throws IOException {
        assertEquals(LINES, trace());
        assertEquals(LINES, trace("--threads", "2"));
    }

    @Test
    void filtersKeepTheNumbers() throws IOException {
        assertEquals(
                Stream.of(0, 6, 13).map(LINES::get).toList(),
                trace("--trace-component", "sink", "--trace-from", "2", "--trace-until", "2.5"));
        assertEquals(
                Stream.of(0, 1, 2, 13).map(LINES::get).toList(),
                trace("--trace-component", "M.so*", "--trace-until", "1"));
    }

    @Test
    void aFailedRunLeavesAWholeTrace() throws IOException {
        Path file = folder.resolve("run.trace");
        assertEquals(
                3,
                Cli.run("atomic M { phase p after 1 { internal { log 1 / 0 } } }", "--trace", file.toString())
                        .status());
        assertEquals(
                "{\"event\":\"end\",\"steps\":1,\"complete\":false}",
                Files.readAllLines(file).get(1));
    }

    @Test
    void neverOverwritesWhatIsNotATrace() throws IOException {
        Path file = Files.writeString(folder.resolve("shop.devs"), "precious");
        Cli.run(MODEL, "--trace", file.toString()).assertFails(ExitStatus.WRONG_USAGE, "is not a trace");
        assertEquals("precious", Files.readString(file));
    }
}
