package org.espalier.ui.results.study;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.xtext.util.Strings;
import org.espalier.lang.structure.Wording;
import org.espalier.study.results.DesignResult;
import org.espalier.study.results.Manifest;
import org.espalier.study.results.Results;
import org.espalier.study.results.ResultsFolder;
import org.espalier.study.results.RunRecord;
import org.espalier.ui.debug.launcher.Configurations;
import org.espalier.ui.debug.settings.Field;
import org.espalier.ui.debug.settings.LaunchKind;
import org.espalier.ui.debug.settings.LaunchSettings;
import org.espalier.ui.results.plot.Digits;

/** What a folder of results holds at one moment, and the launches that go back to it. */
record Study(IContainer folder, Manifest manifest, Sheet designs, Sheet runs, long failedRuns, boolean finished) {
    static final String MANIFEST = "manifest.json";

    /** Too slow for the UI thread. */
    static Study read(IContainer folder) throws IOException {
        Path location = Optional.ofNullable(folder.getLocation())
                .orElseThrow(() -> new IOException(folder.getName() + " is not on this computer"))
                .toPath();
        boolean finished = Files.exists(location.resolve(ResultsFolder.REPORT));
        Results results = Results.read(location);
        Set<Integer> best = results.best().stream().map(DesignResult::number).collect(Collectors.toSet());
        return new Study(
                folder,
                results.manifest(),
                Sheet.ofDesigns(results, best),
                Sheet.ofRuns(results, best),
                results.runs().stream().filter(RunRecord::hasFailed).count(),
                finished);
    }

    String summary() {
        int replications = manifest.replications();
        return manifest.experiment() + ": " + Wording.count(designs.rows().size(), "design", "designs")
                + (finished ? "" : " so far") + ", " + Wording.count(replications, "run", "runs") + " each"
                + (failedRuns > 0 ? ", " + failedRuns + " failed" : "")
                + (replications > 1
                        ? "; means with " + Digits.few(100 * manifest.confidence()) + "% confidence intervals"
                        : "");
    }

    /** The stored configuration that repeats a run with its design and seed. It is made if need be. */
    ILaunchConfiguration replayOf(int run) throws CoreException {
        LaunchSettings settings =
                launching(LaunchKind.REPLAY).with(Field.STUDY, path()).with(Field.RUN, Integer.toString(run));
        return Configurations.like(settings, folder.getName() + " run " + run).get(0);
    }

    /** Goes on where the study was cut short. */
    LaunchSettings resumption() throws CoreException {
        return launching(LaunchKind.EXPERIMENT)
                .with(Field.RESULTS, path())
                .with(Field.EXPERIMENT, manifest.experiment())
                .withParameters(Maps.transformValues(manifest.arguments(), Study::asTyped));
    }

    /** The manifest has a text in quotes, and a parameter's field takes one as it is. */
    private static String asTyped(String argument) {
        return argument.matches("(?s)\".*\"")
                ? Strings.convertFromJavaString(argument.substring(1, argument.length() - 1), true)
                : argument;
    }

    private String path() {
        return folder instanceof IProject
                ? "."
                : folder.getProjectRelativePath().toString();
    }

    /** The results do not say where the model's Java code is, but the experiment's configuration does. */
    private LaunchSettings launching(LaunchKind kind) throws CoreException {
        String project = folder.getProject().getName();
        LaunchSettings settings = LaunchSettings.of(kind, project);
        List<ILaunchConfiguration> origins = Configurations.stored(
                LaunchSettings.of(LaunchKind.EXPERIMENT, project).with(Field.EXPERIMENT, manifest.experiment()));
        if (!origins.isEmpty()) {
            for (Field field : LaunchKind.JAVA_FIELDS) {
                settings =
                        settings.with(field, LaunchSettings.read(origins.get(0)).get(field));
            }
        }
        return settings;
    }
}
