package org.espalier.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.espalier.cluster.Worker;
import org.espalier.cluster.settings.Cluster;
import org.espalier.cluster.settings.ClusterFile;
import org.espalier.compiler.classes.InMemoryCompiler;
import org.espalier.runner.Console;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "worker",
        sortOptions = false,
        description = "Joins a cluster, to make the runs of studies or to host components.")
final class WorkerCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "PATH", description = "For a host: a .devs file with its models, or a folder of them.")
    List<Path> paths = new ArrayList<>();

    @Option(names = "--cluster", paramLabel = "FILE", description = "The cluster (default: this machine's workers).")
    Path clusterFile;

    @Option(
            names = "--listen",
            paramLabel = "ADDRESS",
            description = "Where it listens (default: 127.0.0.1). Any address beyond loopback needs keys.")
    String listen;

    @Mixin
    private ThreadsOption threads;

    @Option(
            names = "--host",
            paramLabel = "NAME",
            description = "Runs the components that a placement gives to NAME, and no code that it is sent.")
    String host;

    @Mixin
    ClassPathOption classPath;

    WorkerCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        validate();
        int threadCount = threads.count();
        Cluster cluster = clusterFile == null ? Cluster.DEFAULT : ClusterFile.read(clusterFile);
        Worker worker = new Worker(cluster.listeningOn(Optional.ofNullable(listen)), Main.VERSION, console.err());
        if (host == null) {
            worker.makeRuns(threadCount);
        } else {
            InMemoryCompiler.warmUpAside();
            worker.host(host, SoundBase.of(new SourcePaths(paths).read()).base(), classPath.open());
        }
        return ExitStatus.SUCCESS;
    }

    private void validate() {
        if (host == null && !(paths.isEmpty() && classPath.entries().isEmpty())) {
            throw Failure.usage("models and --classpath are for a --host; a study brings its own");
        }
        if (host != null && (paths.isEmpty() || threads.isGiven())) {
            throw Failure.usage("a --host needs the PATH of its models, and takes no --threads");
        }
    }
}
