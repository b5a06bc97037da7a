package org.espalier.cluster.studies;

import java.io.IOException;
import java.net.URLClassLoader;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.espalier.cluster.node.Peer;
import org.espalier.cluster.node.Workload;
import org.espalier.cluster.settings.ScratchFolder;
import org.espalier.compiler.classes.CompiledModel;
import org.espalier.lang.structure.Wording;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;
import org.espalier.runtime.TextFile;
import org.espalier.runtime.probes.ExperimentFrame;
import org.espalier.study.measuring.Laboratory;
import org.espalier.study.measuring.RunOrder;
import org.espalier.study.results.RunRecord;

/** A study on a worker. */
final class InstalledStudy {
    private final String name;
    private final Peer coordinator;
    private final Workload workload;
    private final ScratchFolder folder = new ScratchFolder();
    private final Map<String, TextFile.Content> files = new ConcurrentHashMap<>();
    private final AtomicInteger made = new AtomicInteger();
    private final URLClassLoader loader;
    private final Laboratory laboratory;

    /** Why a data file did not arrive. That is no fault of a run, and must not be recorded as one. */
    private volatile Failure trouble;

    InstalledStudy(StudyKit kit, Peer coordinator, Workload workload) {
        this.name = kit.experiment();
        this.coordinator = coordinator;
        this.workload = workload;
        try {
            CompiledModel compiled = kit.compiled();
            URLClassLoader classPath = Jars.open(kit.jars(), folder.path());
            loader = classPath;
            laboratory = new Laboratory(
                    () -> compiled.load(classPath, ExperimentFrame.class),
                    compiled.sourceMap(),
                    kit.equipment(),
                    path -> files.computeIfAbsent(path, this::fetch));
        } catch (IOException e) {
            folder.close();
            throw Failure.of(ExitStatus.RUN_FAILED, "store the study's classes", e);
        }
    }

    RunRecord run(RunOrder order) throws InterruptedException {
        RunRecord run = workload.await(() -> laboratory.run(order));
        if (trouble != null) {
            throw trouble;
        }
        made.incrementAndGet();
        return run;
    }

    /** Stops its runs, and gives a line for the log. */
    String close() {
        workload.cancel();
        String summary = "left the study " + name + " after " + Wording.count(made.get(), "run", "runs");
        try (folder) {
            loader.close();
            return summary;
        } catch (IOException e) {
            return summary + ", but could not close its jars: " + e.getMessage();
        }
    }

    private TextFile.Content fetch(String path) {
        try {
            return coordinator.ask(new DataService.Read(path)).get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            trouble = e.getCause() instanceof Failure refusal
                    ? refusal
                    : new Failure(ExitStatus.RUN_FAILED, "error: a worker could not fetch '" + path + "'", e);
            throw trouble;
        }
    }
}
