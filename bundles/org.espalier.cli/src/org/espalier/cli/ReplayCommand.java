package org.espalier.cli;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.espalier.compiler.ModelCompiler;
import org.espalier.compiler.classes.CompiledModel;
import org.espalier.compiler.classes.InMemoryCompiler;
import org.espalier.engine.Model;
import org.espalier.model.experiments.Experiment;
import org.espalier.runner.Console;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;
import org.espalier.runner.Run;
import org.espalier.runner.RunOptions;
import org.espalier.runtime.ModelFactory;
import org.espalier.runtime.designs.Choices;
import org.espalier.runtime.designs.Overrides;
import org.espalier.runtime.probes.ExperimentFrame;
import org.espalier.runtime.reading.FieldSource;
import org.espalier.study.Manifests;
import org.espalier.study.measuring.Recipe;
import org.espalier.study.results.DataRecord;
import org.espalier.study.results.DesignResult;
import org.espalier.study.results.Manifest;
import org.espalier.study.results.Results;
import org.espalier.study.results.RunRecord;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "replay",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Repeats one run of a study, with its design and seed, and prints its outputs as 'run' does.")
final class ReplayCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private SourcePaths paths;

    @Option(names = "--results", required = true, paramLabel = "DIR", description = "The folder of the study.")
    Path folder;

    @Option(names = "--run", required = true, paramLabel = "N", description = "The run's number in runs.csv.")
    int number;

    @Mixin
    ClassPathOption classPath;

    @Mixin
    RunOptions options;

    /** One run of an experiment in a model base. */
    record Replay(SoundBase sound, Experiment experiment, Recipe recipe) {
        ModelFactory factory(ExperimentFrame frame) {
            return new Subject(frame, recipe);
        }
    }

    /** The subject of an experiment in one design, as the root of a plain run. */
    private record Subject(ExperimentFrame frame, Recipe recipe) implements ModelFactory {
        @Override
        public Model create(FieldSource parameters) {
            parameters.fill();
            return frame.createSubject(Choices.ofSubject(recipe.settings()), parameters.context());
        }

        @Override
        public List<Input<?>> inputs() {
            return List.of();
        }
    }

    ReplayCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        InMemoryCompiler.warmUpAside();
        Replay replay = prepare(console.err()::println);
        try (URLClassLoader loader = classPath.open()) {
            CompiledModel compiled = replay.sound()
                    .blamingModel(() -> ModelCompiler.compile(replay.sound().base(), replay.experiment(), loader));
            Run run = new Run(
                    replay.factory(compiled.load(loader, ExperimentFrame.class)),
                    compiled.sourceMap(),
                    options,
                    console);
            return Overrides.during(replay.recipe().overrides(), () -> {
                run.execute();
                return ExitStatus.SUCCESS;
            });
        }
    }

    /** Finds the run, and gives the options its seed and its end. */
    Replay prepare(Consumer<String> warnings) {
        options.validate();
        Results results = read();
        Manifest manifest = results.manifest();
        DesignResult design = results.designs().stream()
                .filter(each -> number > 0 && each.number() == manifest.designOf(number))
                .findFirst()
                .orElseThrow(() -> Failure.usage("the study in " + folder + " has no run " + number));
        SoundBase sound = SoundBase.of(paths.read());
        Experiment experiment = sound.find(Experiment.class, "experiment", manifest.experiment());
        if (!hashOf(experiment).equals(manifest.modelHash())) {
            warnings.accept("warning: the model has changed since the study, so this run may differ from its row");
        }
        DataRecord.firstChanged(results.files())
                .ifPresent(file -> warnings.accept(
                        "warning: '" + file + "' has changed since the study, so this run may differ from its row"));
        Recipe recipe = design.design().recipe();
        RunRecord run = design.runs().get(manifest.replicationOf(number) - 1);
        if (recipe.equals(Recipe.NONE)) {
            throw new Failure(ExitStatus.RUN_FAILED, run.error(), null);
        }
        options.defaultTo(
                recipe.options(manifest.seedOf(number)),
                Optional.of(run.hasFailed() ? recipe.until() : run.end()).filter(time -> !time.isEmpty()));
        return new Replay(sound, experiment, recipe);
    }

    private String hashOf(Experiment experiment) {
        try {
            return Manifests.hash(experiment, classPath.entries());
        } catch (IOException e) {
            throw Failure.of(ExitStatus.WRONG_USAGE, "read the --classpath", e);
        }
    }

    private Results read() {
        try {
            return Results.read(folder);
        } catch (IOException e) {
            throw Failure.of(ExitStatus.WRONG_USAGE, "read the results", e);
        }
    }
}
