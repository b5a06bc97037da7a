package org.espalier.debug.run;

import java.util.List;
import java.util.Optional;
import org.espalier.debug.snapshots.Album;
import org.espalier.debug.snapshots.OutOfReachException;
import org.espalier.engine.Context;
import org.espalier.engine.Model;
import org.espalier.engine.Simulation;
import org.espalier.engine.SimulationOptions;
import org.espalier.engine.inspection.Internals;
import org.espalier.runner.Run;
import org.espalier.runner.RunFailures;
import org.espalier.runner.RunOptions;
import org.espalier.runner.Settings;
import org.espalier.runner.input.EventParser;
import org.espalier.runner.input.InputEvent;
import org.espalier.runtime.ArgumentContext;
import org.espalier.runtime.debugging.DebugProbe;

/** A simulation that can be put back to between earlier steps: by a snapshot, or else by building it anew. */
final class World {
    /** Reading the clock costs as much as a light step, so it is only done about this often for each snapshot. */
    private static final int LOOKS_A_SNAPSHOT = 30;

    private static final int MOST_STEPS_BETWEEN_LOOKS = 1024;
    private static final int QUICK_LOOKS = 8;

    private final Debuggee debuggee;
    private final Hierarchy hierarchy;
    private final Transcript transcript;
    private final Transcript.Printer printer;
    private final Album album;
    private List<InputEvent<?>> inputs;
    private Simulation simulation;
    private boolean outOfReach;

    /** The steps of the latest snapshot that the run has passed, and the running time since. */
    private long baseSteps;

    private long nanosSinceBase;
    private long lastLook;
    private int stride = 1;
    private int stepsToLook = 1;

    World(Debuggee debuggee, Hierarchy hierarchy, Transcript transcript, Transcript.Printer printer) {
        this.debuggee = debuggee;
        this.hierarchy = hierarchy;
        this.transcript = transcript;
        this.printer = printer;
        this.album = new Album(debuggee.snapshots());
    }

    /** Null until it is built. */
    Simulation simulation() {
        return simulation;
    }

    /** It is only exact between steps. */
    long eventCount() {
        return simulation == null ? 0 : Internals.INSTANCE.eventCount(simulation);
    }

    Album album() {
        return album;
    }

    List<InputEvent<?>> inputs() {
        return inputs == null ? List.of() : inputs;
    }

    boolean isOutOfReach() {
        return outOfReach;
    }

    /** Builds the model as a plain run does. */
    void build(DebugProbe probe) {
        RunOptions options = debuggee.options();
        SimulationOptions settings = options.simulationOptions()
                .withThreads(1)
                .withLog((time, component, text) -> transcript.log("[" + time + "] " + component + ": " + text));
        Context arguments = ArgumentContext.ofRoot(settings.seed(), text -> transcript.log("[0] " + text));
        RunFailures failures = new RunFailures(debuggee.build().sourceMap());
        Model root = probe.unseen(
                () -> Run.createRoot(debuggee.factory(), new Settings(options.settings(), arguments), failures));
        // The file is read once, so that changing it cannot lead a replay astray.
        if (inputs == null) {
            inputs = probe.unseen(() ->
                    options.readInputs(new EventParser(debuggee.factory().inputs(), settings.resolution(), arguments)));
        }
        hierarchy.reset(root);
        Simulation built = new Simulation(root, settings);
        inputs.forEach(input -> input.injectInto(built));
        transcript.observe(built);
        simulation = built;
        takeSnapshot();
    }

    /** Goes to the latest known state with at most so many steps made. Without one, it must be built again. */
    void restore(long steps) {
        Optional<Album.Entry> entry = album.upTo(steps);
        if (entry.isPresent()) {
            entry.get().snapshot().restore();
            hierarchy.reset(simulation.root());
            baseSteps = entry.get().steps();
        } else {
            album.forgetFrom(0);
            simulation = null;
            baseSteps = 0;
        }
        nanosSinceBase = 0;
    }

    /** Whether getting here from the last snapshot takes longer than another snapshot would. */
    boolean isFarFromSnapshot() {
        return simulation != null && !outOfReach && album.pays(nanosSinceBase);
    }

    /** About as many steps as take a few milliseconds. */
    int quickSteps() {
        return QUICK_LOOKS * (stride - 1);
    }

    void startClock() {
        lastLook = System.nanoTime();
    }

    void stopClock() {
        nanosSinceBase += System.nanoTime() - lastLook;
    }

    void stepMade() {
        if (--stepsToLook == 0) {
            look();
        }
    }

    /** To be called between steps, at a place that is likely to be needed again. */
    void snapshotIfWorthIt() {
        if (isFarFromSnapshot()) {
            takeSnapshot();
        }
    }

    private void look() {
        long now = System.nanoTime();
        stride = now - lastLook < debuggee.snapshots().leastNanos() / LOOKS_A_SNAPSHOT
                ? Math.min(2 * stride, MOST_STEPS_BETWEEN_LOOKS)
                : Math.max(1, stride / 4);
        stepsToLook = stride;
        nanosSinceBase += now - lastLook;
        lastLook = now;
        long passed = album.upTo(simulation.stepCount()).map(Album.Entry::steps).orElse(0L);
        if (passed > baseSteps) {
            baseSteps = passed;
            nanosSinceBase = 0;
        } else if (album.isDue(nanosSinceBase)) {
            transcript.flush();
            takeSnapshot();
        }
    }

    private void takeSnapshot() {
        try {
            if (!outOfReach) {
                album.take(simulation, eventCount());
                baseSteps = simulation.stepCount();
            }
        } catch (OutOfReachException e) {
            outOfReach = true;
            printer.remark("This model cannot be snapshotted, because " + e.getMessage()
                    + ". Going back will replay it from the start, which runs its Java code again.");
        }
        nanosSinceBase = 0;
        startClock();
    }
}
