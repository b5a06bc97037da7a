package org.espalier.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.espalier.runner.ExitStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Events from {@code --input} and, in real time, from standard input. */
class InputEventsTest {
    private static final String MODEL = """
            record Job(id: int, name: text)
            coupled M {
              input job: Job; input level: real; input note: text; input ping
              output job2: Job; output level2: real; output note2: text; output ping2
              connect job -> job2; connect level -> level2; connect note -> note2; connect ping -> ping2
            }""";

    @TempDir
    Path folder;

    private Cli run(String events) throws IOException {
        return Cli.run(
                MODEL,
                "--input",
                Files.writeString(folder.resolve("events.csv"), events).toString());
    }

    @Test
    void readsWhatARunPrints() throws IOException {
        String events =
                "time,port,value\n0,job,\"Job(id=1, name=\"\"a, b\"\")\"\n0.5,level,-2.5\n0.5,note,'=1\n0.5,note, x \n7,ping,\n";
        assertEquals(events, run(events).out().replaceAll("(job|level|note|ping)2", "$1"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,port,value\n2,ping\n0.5,level,1.5",
                "\uFEFFMy events\r\n\r\n Value , PORT ,Time,remark\r\n1.5,level,0.5,first\r\n,,,\r\n,ping,2\r\n",
                "sep=;\ntime;port;value\n0,5;level;1,5\n2;ping;\n",
                "\"time\"\t\"port\"\t\"value\"\n5e-1\tlevel\t1.5\n2\tping\t\n"
            })
    void readsTablesAsPeopleSaveThem(String events) throws IOException {
        assertEquals(List.of("0.5,level2,1.5", "2,ping2,"), run(events).rows());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            time,port,value/1,ping,/x,ping,  | events.csv:3:1: error: expected a time
            time,port,value/1,pong,          | events.csv:2:1: error: the model has no input 'pong'; it has job, level
            time,port,value/1,level,high     | the value for 'level' is wrong: expected a number, but found 'high'
            time,port,value/1,level,1,5      | more cells than the header
            time;port;value/1.000;ping;      | '1.000' is ambiguous
            time,port,value/1e30,ping,       | beyond the clock
            1,ping,                          | expected a header
            time,port,value/1,note,"a/2,ping | events.csv:2:1: error: a quote on this line is never closed
            """)
    void namesTheLineOfAMistake(String events, String message) throws IOException {
        run(events.replace('/', '\n')).assertFails(ExitStatus.WRONG_USAGE, message);
    }

    @Test
    void realTimeTakesLiveEventsAndSurvivesBadOnes() {
        Cli run = Cli.runWithInput(MODEL, "time,port,value\nnote,hello\n\npong,1\n,level,2\n", "--realtime", "0.01");
        assertEquals(
                List.of("level2,2", "note2,hello"),
                run.rows().stream()
                        .map(row -> row.substring(row.indexOf(',') + 1))
                        .sorted()
                        .toList());
        assertTrue(
                run.err().contains("warning: line 4 of standard input is ignored: the model has no input 'pong'"),
                run.err());
    }

    @Test
    void realTimeChangesNoResult() {
        assertEquals(
                Cli.runExample("conformance", "Gpt").rows(),
                Cli.runExample("conformance", "Gpt --realtime 0.001").rows());
    }

    @Test
    void spacesAfterCommasFollowTheHeader() throws IOException {
        assertEquals(
                List.of("1,note2,a", "2,note2,\" b, c\""),
                run("time, port, value\n1, note, a\n2, note, \" b, c\"\n").rows());
    }
}
