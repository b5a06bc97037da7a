package org.espalier.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.espalier.cluster.hosts.ClusterHosts;
import org.espalier.cluster.hosts.DistributedRun;
import org.espalier.cluster.hosts.Placement;
import org.espalier.cluster.node.Node;
import org.espalier.cluster.node.Offer;
import org.espalier.cluster.node.Service;
import org.espalier.cluster.settings.Cluster;
import org.espalier.cluster.settings.ClusterFile;
import org.espalier.cluster.studies.ClusterWorkforce;
import org.espalier.cluster.studies.DataService;
import org.espalier.cluster.studies.StudyKit;
import org.espalier.compiler.ModelCompiler;
import org.espalier.compiler.classes.CompiledModel;
import org.espalier.lang.structure.Reach;
import org.espalier.runner.Console;
import org.espalier.runner.Run;
import org.espalier.runner.RunOptions;
import org.espalier.study.Progress;
import org.espalier.study.Workforce;

/** A coordinator's way into a cluster. It stands apart from the commands, so that a local run loads none of this. */
final class ClusterAccess {
    private final Cluster cluster;

    ClusterAccess(Path file) {
        this.cluster = ClusterFile.read(file);
    }

    /** The workers may read data files in the models' folders, in the working directory, and where the file says. */
    Workforce hire(CompiledStudy study, List<Path> modelFolders, Progress progress) throws IOException {
        List<Path> folders = new ArrayList<>(modelFolders);
        folders.add(Path.of(""));
        folders.addAll(cluster.dataFolders());
        StudyKit kit = StudyKit.of(study.name(), study.code(), study.classPath(), study.equipment());
        Node node = join(new DataService(study.data(), folders));
        return new ClusterWorkforce(node, kit, cluster.timeout(), note -> progress.note("cluster: " + note));
    }

    void run(Path placementFile, Supplier<RootModel> model, ClassLoader classPath, RunOptions options, Console console)
            throws InterruptedException {
        Placement placement = Placement.read(placementFile);
        RootModel root = model.get();
        CompiledModel compiled = new SoundBase(root.base())
                .blamingModel(() -> ModelCompiler.compileForCoordinator(root.base(), root.model(), classPath));
        Run run = new Run(compiled.load(classPath), compiled.sourceMap(), options, console);
        try (Node node = join(Service.NONE)) {
            ClusterHosts hosts = ClusterHosts.of(placement, node, cluster.timeout());
            new DistributedRun(run, placement, hosts, Reach.changesStructure(root.model())).execute();
        }
    }

    private Node join(Service service) {
        return Node.join(cluster, Offer.ofCoordinator(Main.VERSION), service);
    }
}
