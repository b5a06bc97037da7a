package org.espalier.debug.run;

import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.espalier.compiler.debugging.DebugBuild;
import org.espalier.debug.snapshots.Album;
import org.espalier.engine.Resolution;
import org.espalier.runner.RunOptions;
import org.espalier.runner.input.Times;
import org.espalier.runtime.ModelFactory;
import org.espalier.runtime.reading.BadValueException;

/**
 * A model that is ready to be debugged, with all that decides its run.
 *
 * @param overrides what a study gave to parameters inside the model
 * @param isReplay whether it is a run of a study
 */
public record Debuggee(
        DebugBuild build,
        ModelFactory factory,
        RunOptions options,
        Map<String, String> overrides,
        boolean isReplay,
        Album.Policy snapshots) {
    public Debuggee(
            DebugBuild build,
            ModelFactory factory,
            RunOptions options,
            Map<String, String> overrides,
            boolean isReplay) {
        this(build, factory, options, overrides, isReplay, Album.Policy.USUAL);
    }

    public Debuggee with(Album.Policy policy) {
        return new Debuggee(build, factory, options, overrides, isReplay, policy);
    }

    /** The declaration of the model, or of the experiment whose run this is. */
    public EObject root() {
        return build.sites().get(0).element();
    }

    public Resolution resolution() {
        return options.simulationOptions().resolution();
    }

    /** No step comes after it. */
    long lastTick() {
        return Math.min(options.lastTick(), Resolution.NEVER - 1);
    }

    /** Reads a time that a user has typed. */
    public long tickOf(String time) {
        try {
            return Times.ticks(Objects.requireNonNullElse(time, ""), resolution());
        } catch (BadValueException e) {
            throw new Refusal(e.getMessage());
        }
    }
}
