package org.espalier.cli;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.espalier.compiler.classes.CompiledModel;
import org.espalier.compiler.classes.InMemoryCompiler;
import org.espalier.lang.base.SourceText;
import org.espalier.runner.Console;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;
import org.espalier.runner.Run;
import org.espalier.runner.RunOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "run",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Runs a model and prints its outputs as time,port,value.")
final class RunCommand implements Callable<Integer> {
    private final Console console;
    private final ModelCache cache;

    @Mixin
    SourcePaths paths;

    @Mixin
    ModelOptions model;

    @Mixin
    RunOptions options;

    @Option(names = "--cluster", paramLabel = "FILE", description = "The cluster that has the hosts of --placement.")
    Path clusterFile;

    @Option(names = "--placement", paramLabel = "FILE", description = "Says which components run on which host.")
    Path placement;

    RunCommand(Console console, ModelCache cache) {
        this.console = console;
        this.cache = cache;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        options.validate();
        if (isDistributed()) {
            runOnHosts();
            return ExitStatus.SUCCESS;
        }
        List<SourceText> sources = paths.read();
        try (URLClassLoader classPath = model.classPath.open()) {
            CompiledModel compiled =
                    cache.get(sources, model.name, model.classPath.entries(), () -> compile(sources, classPath));
            new Run(compiled.load(classPath), compiled.sourceMap(), options, console).execute();
        }
        return ExitStatus.SUCCESS;
    }

    boolean isDistributed() {
        return clusterFile != null || placement != null;
    }

    private void runOnHosts() throws IOException, InterruptedException {
        if (clusterFile == null || placement == null) {
            throw Failure.usage("--cluster and --placement go together");
        }
        options.distribute();
        InMemoryCompiler.warmUpAside();
        try (URLClassLoader classPath = model.classPath.open()) {
            new ClusterAccess(clusterFile)
                    .run(placement, () -> RootModel.find(paths.read(), model.name), classPath, options, console);
        }
    }

    private CompiledModel compile(List<SourceText> sources, ClassLoader classPath) {
        InMemoryCompiler.warmUpAside();
        return RootModel.find(sources, model.name).compile(classPath);
    }
}
