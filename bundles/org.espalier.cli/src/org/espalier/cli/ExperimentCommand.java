package org.espalier.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.espalier.compiler.ModelCompiler;
import org.espalier.compiler.classes.CompiledModel;
import org.espalier.compiler.classes.InMemoryCompiler;
import org.espalier.lang.structure.Wording;
import org.espalier.lang.types.Types;
import org.espalier.model.experiments.Experiment;
import org.espalier.model.expressions.Parameter;
import org.espalier.runner.Console;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;
import org.espalier.runner.Settings;
import org.espalier.runtime.ArgumentContext;
import org.espalier.runtime.reading.Field;
import org.espalier.study.Coordinator;
import org.espalier.study.DataFiles;
import org.espalier.study.Manifests;
import org.espalier.study.Progress;
import org.espalier.study.Workforce;
import org.espalier.study.measuring.Equipment;
import org.espalier.study.report.Figures;
import org.espalier.study.results.DesignResult;
import org.espalier.study.results.Manifest;
import org.espalier.study.results.Results;
import org.espalier.study.results.ResultsFolder;
import org.espalier.study.results.RunRecord;
import org.espalier.synthesis.DesignSpace;
import org.espalier.synthesis.Plan;
import org.espalier.synthesis.SynthesisException;
import org.espalier.synthesis.values.Value;
import org.espalier.synthesis.values.ValueReaders;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "experiment",
        sortOptions = false,
        description = "Runs a study, or goes on with one that was cut short.")
final class ExperimentCommand implements Callable<Integer> {
    private static final int MOST_BEST_SHOWN = 20;

    private final Console console;

    @Mixin
    private SourcePaths paths;

    @Option(names = "--name", required = true, paramLabel = "NAME", description = "The experiment.")
    String name;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "A new or empty folder for the results, or that of the same study.")
    Path folder;

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Sets a parameter of the experiment.")
    List<String> settings = new ArrayList<>();

    @Mixin
    private ThreadsOption threads;

    @Option(names = "--cluster", paramLabel = "FILE", description = "Has the runs made by the workers of a cluster.")
    Path clusterFile;

    @Mixin
    private ClassPathOption classPath;

    ExperimentCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        int threadCount = threads.count();
        if (threads.isGiven() && clusterFile != null) {
            throw Failure.usage("--threads does not go with --cluster; each worker has its own");
        }
        Optional<ClusterAccess> cluster =
                clusterFile == null ? Optional.empty() : Optional.of(new ClusterAccess(clusterFile));
        InMemoryCompiler.warmUpAside();
        SoundBase sound = SoundBase.of(paths.read());
        Experiment experiment = sound.find(Experiment.class, "experiment", name);
        try (URLClassLoader loader = classPath.open()) {
            return summarize(run(sound, experiment, loader, cluster, threadCount));
        } catch (SynthesisException e) {
            throw sound.failure(e);
        } catch (IOException e) {
            throw Failure.of(ExitStatus.RUN_FAILED, "write " + folder, e);
        }
    }

    private Results run(
            SoundBase sound,
            Experiment experiment,
            ClassLoader loader,
            Optional<ClusterAccess> cluster,
            int threadCount)
            throws IOException {
        Map<Parameter, Value> arguments = arguments(experiment);
        sound.requireSoundDesigns(List.of(experiment));
        Plan plan = Plan.verified(DesignSpace.of(experiment, arguments), sound.base());
        Manifest manifest = Manifests.of(plan, Main.VERSION, arguments, classPath.entries());
        CompiledModel compiled = sound.blamingModel(() -> ModelCompiler.compile(sound.base(), experiment, loader));
        CompiledStudy study = new CompiledStudy(
                manifest.experiment(), compiled, classPath.entries(), Equipment.of(plan), new DataFiles());
        Progress progress = new Progress(console.err(), Console.isTerminal(), System::nanoTime);
        try (ResultsFolder results = ResultsFolder.open(folder, manifest);
                Workforce workforce = cluster.isPresent()
                        ? cluster.get().hire(study, paths.folders(), progress)
                        : study.onThreads(threadCount, loader)) {
            return new Coordinator(plan, manifest, workforce, study.data(), results, progress).run();
        }
    }

    private Map<Parameter, Value> arguments(Experiment experiment) {
        Map<Parameter, Field<Value>> fields = new LinkedHashMap<>();
        experiment.getParameters().stream()
                .filter(parameter -> !Plan.isSetByClause(parameter, experiment))
                .forEach(parameter -> fields.put(
                        parameter,
                        new Field<>(parameter.getName(), ValueReaders.of(Types.of(parameter.getType()), parameter))));
        new Settings(settings, ArgumentContext.ofRoot(0, line -> {}))
                .fill(fields.values().toArray(Field<?>[]::new));
        Map<Parameter, Value> arguments = new LinkedHashMap<>();
        fields.forEach((parameter, field) -> {
            if (!field.isGiven() && parameter.getValue() == null) {
                throw Failure.usage(Wording.quoted(parameter)
                        + " needs a value, since it has no default; give it with --set NAME=VALUE");
            }
            field.given().ifPresent(value -> arguments.put(parameter, value));
        });
        return arguments;
    }

    private int summarize(Results results) {
        Manifest manifest = results.manifest();
        List<DesignResult> best = results.best();
        console.print(best.stream()
                .limit(MOST_BEST_SHOWN)
                .map(design -> "best: design " + design.number() + " (" + design.describe(manifest) + "): "
                        + manifest.objectives().stream()
                                .map(measure -> manifest.measures().get(measure).name() + " "
                                        + Figures.of(design.estimates().get(measure)))
                                .collect(Collectors.joining(", "))));
        PrintWriter err = console.err();
        if (results.designs().isEmpty()) {
            err.println("warning: 'where' leaves no design");
        } else if (best.isEmpty() && !manifest.objectives().isEmpty()) {
            err.println("warning: no design meets the requirements and has a value for each objective");
        } else if (best.size() > MOST_BEST_SHOWN) {
            err.println("These are the first " + MOST_BEST_SHOWN + " of " + best.size() + " best designs.");
        }
        err.println("The report is " + folder.resolve(ResultsFolder.REPORT));
        List<RunRecord> failed =
                results.runs().stream().filter(RunRecord::hasFailed).toList();
        if (!failed.isEmpty()) {
            err.println(Wording.count(failed.size(), "run", "runs") + " failed; the first is run "
                    + failed.get(0).run() + ":\n" + failed.get(0).error());
        }
        return failed.isEmpty() ? ExitStatus.SUCCESS : ExitStatus.RUN_FAILED;
    }
}
