package org.espalier.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What whole MS4 Me projects become, and how they run. */
class Ms4ProjectsTest {
    static final String CLOCK = """
            // Ticks until it is stopped.
            use period with type double and default "2"!
            To start, hold in running for time "period"!
            after running output Tick! // one at a time
            from running go to running!
            when in running and receive Stop go to halted!
            passivate in halted!
            """;
    static final String PRESS = """
            to start passivate in idle!
            when in idle and receive Tick go to busy!
            hold in busy for time 3!
            when in busy and receive Tick go to rushed eventually!
            after busy output Part! from busy go to idle!
            hold in rushed for time 100!
            after rushed output Scrap!
            from rushed
              go to idle!
            """;
    static final String TIMER = """
            to start hold in waiting for time 9!
            after waiting output Ring!
            from waiting go to done!
            passivate in done!
            """;
    static final String LINE = """
            From the line perspective, Line is made of a Clock,Press and the Timer!
            From the line perspective, Clock sends Tick to Press!
            From the line perspective, Clock sends Tick to Press!
            from the line perspective, Timer sends outRing to Clock as inStop!
            From the line perspective, Press sends Scrap to Line!
            From the line perspective, Press sends Part to Line!
            From the line perspective, Line sends Stop to Clock!
            """;
    static final String FARM = """
            From the farm perspective, Farm is made of Sources and Presses!
            From the sources perspective, Sources is made of more than one Source!
            From the presses perspective, Presses is made of more than one Press!
            Source can be id in index!
            Source can be Clock or Timer in kind!
            Farm has a size! the range of Farm's size is int!
            From the farm perspective, each Source sends Tick to each Press!
            From the farm perspective, all Press sends Part to Farm!
            From the farm perspective, all Press sends Scrap to Farm!
            """;
    static final String MIXED = """
            pruned from Farm.ses!
            restructure multiaspects using index!
            set multiplicity of index as [2] for Source!
            set multiplicity of index as [2] for Press!
            select Clock from kind for Source under id1_Source!
            don't select Clock under id0_Source!
            inherit from Clock!
            """;

    @TempDir
    Path folder;

    private Ms4Folder models() {
        return new Ms4Folder(folder)
                .with("dnl/Clock.dnl", CLOCK)
                .with("dnl/Press.dnl", PRESS)
                .with("dnl/Timer.dnl", TIMER);
    }

    private Project shared(String path) throws IOException {
        Cli.shared("formats/README.md");
        Path out = folder.resolve(path.replace('/', '_'));
        Cli result = Cli.execute(
                "import", Cli.ROOT.resolveSibling("shared/formats/" + path).toString(), "--out", out.toString());
        assertEquals(0, result.status(), result.err());
        return new Project(out);
    }

    @Test
    void importsTheReferenceProjects() throws IOException {
        Project all = shared("ms4");
        Cli check = all.execute("check");
        assertEquals(0, check.status(), check.err());
        // Each of the four .dnl files has two blocks of Java.
        assertEquals(8, check.err().lines().count(), check.err());
        assertTrue(check.err().lines().allMatch(line -> line.contains("warning: not ported yet: the Java of")));
        all.lines("format --check");
        assertEquals(List.of("729"), all.lines("prune --pruning IoTSmartAppBase --count"));
        assertEquals(List.of("27"), all.lines("prune --pruning IoTSmartApp --count"));
        all.execute("run --model SmartGridSimulation").assertFails(1, "Medidor3.devs:12:7: error: not ported yet");
    }

    @Test
    void importsEachReferenceFileAlone() throws IOException {
        Cli.shared("formats/README.md");
        Path formats = Cli.ROOT.resolveSibling("shared/formats");
        try (Stream<Path> files = Files.walk(formats.resolve("ms4"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                shared(formats.relativize(file).toString()).lines("check");
            }
        }
    }

    @Test
    void runsAsWorkedOutByHand() {
        Ms4Folder project = models().with("ses/Line.ses", LINE).with("bin/Line.ses", LINE);
        assertEquals("", project.imported());

        // Ticks come at 2, 4, 6 and 8. Every second one finds the press busy, and leaves its timer running.
        assertEquals(
                List.of("5,outScrap,", "9,outScrap,"),
                project.out().execute("run --model Line").rows());
        project.out().write("stop.csv", "time,port,value\n3,inStop,\n");
        assertEquals(
                List.of("5,outPart,"),
                project.out().execute("run --model Line --input @stop.csv").rows());
        assertEquals("""
                // Ticks until it is stopped.
                atomic Clock {
                  input inStop
                  output outTick
                  state period: real = 2

                  phase running after period {
                    // one at a time
                    output { send outTick }
                    internal { goto running }
                    on inStop { goto halted }
                  }
                  phase halted
                }
                """, project.out().read("Clock.devs"));
    }

    @Test
    void pairsCopiesAndPrunesThemOneByOne() {
        Ms4Folder project = models().with("Farm.ses", FARM).with("Mixed.pes", MIXED);
        assertTrue(project.imported().contains("Farm.ses:7:1: warning: 'Timer' never mentions 'outTick'"));

        // Only the second press has a clock. Were they not paired, each row would be there twice.
        assertEquals(
                List.of("5,outScrap,", "9,outScrap,"),
                project.out().execute("run --model Mixed --until 10").rows());
    }

    @Test
    void makesOneMoveForMessagesThatArriveTogether() {
        Ms4Folder project = models().with("Pair.ses", """
                From the pair perspective, Pair is made of Press and Timers!
                From the many perspective, Timers is made of more than one Timer!
                From the many perspective, all Timer sends Ring to Timers!
                From the pair perspective, Timers sends Ring to Press as Tick!
                From the pair perspective, Press sends Part to Pair!
                """);
        assertTrue(project.imported().contains("Pair.ses:2:1: warning: no .pes file sets the multiplicity of 'Timer'"));
        assertEquals(
                List.of("12,outPart,"),
                project.out().execute("run --model Pair").rows());
    }

    @Test
    void mergesStructuresAndChoosesAspects() {
        Ms4Folder project = models().with("Line.ses", LINE)
                .with("Plant.ses", """
                From the small perspective, Plant is made of Timer!
                From the large perspective, Plant is made of Line!
                From the large perspective, Line sends Scrap to Plant!
                """)
                .with(
                        "Large.pes",
                        "pruned from Plant.ses! mergeAll from Plant.ses! select large from aspects for Plant!");
        project.imported();
        assertEquals(
                List.of("5,outScrap,", "9,outScrap,"),
                project.out().execute("run --model Large").rows());
    }

    @Test
    void convertsTypesAndDefaults() {
        Ms4Folder project = new Ms4Folder(folder).with("Store.dnl", """
                A Job has id, size, and next!
                the range of Job's id is Integer! the range of Job’s size is float! the range of Job's next is Job!
                use jobs with type java.util.ArrayList<Job> and default "new ArrayList<Job>()"!
                use sizes with type HashMap<String, double[]>!
                use label with type String and default "\\"a! // b\\""!
                use limit with type double and default "Double.POSITIVE_INFINITY"!
                use rate with type Double and default ".5f"!
                generates output on Job with type Job!
                to start hold in s for time 1.50! after s output Job!
                """);
        assertEquals(2, project.imported().lines().count());
        assertTrue(project.out().read("Store.devs").contains("""
                  state jobs: List<Job> = []
                  state sizes: Map<text, List<real>>
                  state label: text = "a! // b"
                  state limit: real = infinity
                  state rate: real = 0.5
                """));
        assertEquals(
                "record Job(id: int = 0, size: real = 0, next: Job? = none)\n",
                project.out().read("Job.devs"));
        assertEquals(1, project.out().execute("run --model Store").rows().size());
    }
}
