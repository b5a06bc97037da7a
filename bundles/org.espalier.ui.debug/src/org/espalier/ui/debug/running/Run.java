package org.espalier.ui.debug.running;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.espalier.ui.debug.settings.LaunchSettings;

/** A launched command, as its observers see it. */
public final class Run {
    /** Reads whole lines of a run's output, on a thread of its own. The run waits while this is busy. */
    public interface OutputReader {
        void read(BufferedReader lines) throws IOException;
    }

    private final ILaunchConfiguration configuration;
    private final LaunchSettings settings;
    private final IProject project;
    private final Process process;
    private final TappedStream output;
    private final TappedStream errors;
    private final RunProgress progress;
    private volatile boolean terminated;

    /** The settings are the configuration's, with what was left to the launch filled in. */
    public Run(ILaunchConfiguration configuration, LaunchSettings settings, IProject project, Process process) {
        this.configuration = configuration;
        this.settings = settings;
        this.project = project;
        this.process = process;
        output = new TappedStream(process.getInputStream());
        errors = new TappedStream(process.getErrorStream());
        progress = new RunProgress(this);
    }

    /** Introduces the run to its observers. Someone must then read both of its streams to their ends. */
    public void announce() {
        for (IConfigurationElement observer :
                Platform.getExtensionRegistry().getConfigurationElementsFor("org.espalier.ui.debug.runObservers")) {
            if (settings.kind().id().equals(observer.getAttribute("launchType"))) {
                SafeRunner.run(() -> ((RunObserver) observer.createExecutableExtension("class")).started(this));
            }
        }
        progress.schedule();
    }

    public ILaunchConfiguration configuration() {
        return configuration;
    }

    public LaunchSettings settings() {
        return settings;
    }

    public IProject project() {
        return project;
    }

    public Process process() {
        return process;
    }

    public TappedStream output() {
        return output;
    }

    public TappedStream errors() {
        return errors;
    }

    /** Tells the Progress view which share of the work is done, from 0 to 1. */
    public void report(double share) {
        progress.setShare(share);
    }

    public void report(String activity) {
        progress.setActivity(activity);
    }

    /** Completes once the process is gone and the readers that it has now have read all. */
    public CompletableFuture<Ending> ending() {
        return CompletableFuture.allOf(process.onExit(), output.readers(), errors.readers())
                .thenApply(over ->
                        process.exitValue() == 0 ? Ending.FINISHED : terminated ? Ending.TERMINATED : Ending.FAILED);
    }

    /** Through the handle, which leaves the streams open, so that they are read to their end. */
    public void terminate() {
        terminated = true;
        process.toHandle().destroy();
    }
}
