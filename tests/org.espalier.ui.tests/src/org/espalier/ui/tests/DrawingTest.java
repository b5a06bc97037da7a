package org.espalier.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchManager;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class DrawingTest {
    private static final String FRAME = "";

    @AfterEach
    void close() {
        Diagrams.close();
    }

    @Test
    void generatorProcessorAndTransducerAreDrawnFromAnEmptyFileAndRun() throws Exception {
        Diagrams diagram = Diagrams.open("gpt.devs", "")
                .choose("New Model", "Coupled Model")
                .set("Name", "Gpt");
        diagram.add("Output", FRAME).set("Name", "report");
        drawGenerator(enterNew(diagram, "generator", "Generator"));
        drawProcessor(enterNew(diagram, "processor", "Processor"));
        drawTransducer(enterNew(diagram, "transducer", "Transducer"));
        diagram.drag("generator:out", "processor:in")
                .drag("generator:out", "transducer:arrival")
                .drag("processor:out", "transducer:departure")
                .drag("transducer:out", "generator:in")
                .drag("transducer:out", ":report");
        Workbench.awaitEquals(Map.of(), diagram.board()::problems);

        Controls.press(diagram.view(), "Run");
        ILaunchManager launches = DebugPlugin.getDefault().getLaunchManager();
        Workbench.await(
                "a Console",
                () -> Stream.of(launches.getProcesses()).anyMatch(process -> Runs.console(process) != null));
        assertEquals(0, Runs.exitStatus(launches.getProcesses()[0]));
        // Six jobs come by time 19. The processor finishes those of times 3 and 9, and is busy for those of 6, 12 and
        // 18.
        Workbench.awaitEquals("time,port,value\n19,report,602\n", () -> Runs.output(launches.getProcesses()[0]));
    }

    private static Diagrams enterNew(Diagrams diagram, String component, String model) throws Exception {
        return diagram.add("Atomic component", FRAME)
                .set("Name", component)
                .set("Model's name", model)
                .drillInto(component);
    }

    private static void drawGenerator(Diagrams diagram) throws Exception {
        diagram.add("Input", FRAME)
                .add("Output", FRAME)
                .add("State variable", FRAME)
                .add("Phase", FRAME)
                .set("Name", "stopped");
        diagram.click("idle").set("After", "3").set("Output", "send out(count)").set("Action", "count += 1");
        diagram.take("External transition").drag("idle", "stopped").press("Back");
    }

    private static void drawProcessor(Diagrams diagram) throws Exception {
        diagram.add("Input", FRAME)
                .add("Output", FRAME)
                .add("State variable", FRAME)
                .set("Name", "job");
        diagram.add("Phase", FRAME).set("After", "5");
        diagram.take("External transition").drag("idle", "busy").set("Action", "job = message");
        diagram.take("Internal transition")
                .drag("busy", "idle")
                .set("Output", "send out(job)")
                .press("Back");
    }

    private static void drawTransducer(Diagrams diagram) throws Exception {
        diagram.add("Input", FRAME)
                .set("Name", "arrival")
                .add("Input", FRAME)
                .set("Name", "departure")
                .add("Output", FRAME);
        diagram.add("State variable", FRAME)
                .set("Name", "arrived")
                .add("State variable", FRAME)
                .set("Name", "solved");
        diagram.add("Phase", FRAME).set("Name", "done");
        diagram.take("External transition").drag("idle", "idle").set("Action", "arrived += 1");
        diagram.take("External transition").drag("idle", "idle").set("Action", "solved += 1");
        diagram.click("idle").set("After", "19");
        diagram.take("Internal transition")
                .drag("idle", "done")
                .set("Output", "send out(100 * arrived + solved)")
                .press("Back");
    }
}
