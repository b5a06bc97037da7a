package org.espalier.ui.tests;

import static org.espalier.ui.tests.Workbench.await;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.ui.texteditor.ITextEditor;
import org.espalier.ui.debug.launcher.ChildJvm;
import org.espalier.ui.debug.settings.Field;
import org.espalier.ui.debug.settings.LaunchKind;
import org.espalier.ui.debug.settings.LaunchSettings;
import org.espalier.ui.results.study.StudyEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class ClusterLaunchTest {
    private static final String MODEL = """
            atomic Square(n: int = 1) { state area = n * n }
            experiment Areas of Square { vary n in [3, 7]  measure size: last of area }
            """;

    @Test
    void aStudyRunsOnTheWorkerOfItsClusterFile() throws Exception {
        int port = new Random()
                .ints(1000, 20_000, 30_000)
                .filter(first -> isFree(first) && isFree(first + 100))
                .findFirst()
                .orElseThrow();
        IFile cluster = Models.create("lab.cluster", "timeout = 120\nworkers = localhost:" + port);
        Process worker = ChildJvm.start(
                List.of("-XX:TieredStopAtLevel=1"), List.of("worker", "--cluster=lab.cluster"), cluster.getProject());
        try {
            ITextEditor text = Models.open(Models.create("square.devs", MODEL));
            Runs.configure(LaunchSettings.of(LaunchKind.EXPERIMENT, Models.PROJECT)
                    .with(Field.EXPERIMENT, "Areas")
                    .with(Field.CLUSTER, "lab.cluster"));
            text.selectAndReveal(MODEL.indexOf("vary"), 0);
            IProcess study = Runs.start(text);
            assertEquals(0, Runs.exitStatus(study), () -> Runs.output(study));
            await("the worker in the Console", () -> Runs.output(study).contains("cluster: 1 worker with"));
            await("the results", () -> Workbench.page().getActiveEditor() instanceof StudyEditor);
            String runs =
                    Files.readString(cluster.getProject().getLocation().toPath().resolve("results/Areas-1/runs.csv"));
            assertTrue(runs.contains(",3,9,") && runs.contains(",7,49,"), runs);
        } finally {
            worker.destroy();
            worker.waitFor();
        }
    }

    private static boolean isFree(int port) {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getByName("127.0.0.1"))) {
            return socket.isBound();
        } catch (IOException e) {
            return false;
        }
    }
}
