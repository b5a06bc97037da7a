package org.espalier.cluster.studies;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import org.espalier.cluster.node.Peer;
import org.espalier.cluster.node.Request;
import org.espalier.cluster.node.Service;
import org.espalier.cluster.node.Workload;
import org.espalier.runner.Commands;
import org.espalier.study.measuring.RunOrder;
import org.espalier.study.results.RunRecord;

/** A worker's service: it makes runs, for any number of coordinators. */
public final class StudyService implements Service {
    private final ExecutorService threads;
    private final Consumer<String> log;
    private final Map<UUID, InstalledStudy> studies = new ConcurrentHashMap<>();

    /** For a worker that has got the study's {@link StudyKit}. */
    public record Make(RunOrder order) implements Request<StudyService, RunRecord> {
        @Override
        public Class<StudyService> service() {
            return StudyService.class;
        }

        @Override
        public RunRecord serve(StudyService service, Peer coordinator) throws InterruptedException {
            return service.studies.get(coordinator.id()).run(order);
        }
    }

    public StudyService(int threads, Consumer<String> log) {
        this.threads = Commands.threadsForModels(threads);
        this.log = log;
    }

    @Override
    public void forget(UUID coordinator) {
        InstalledStudy study = studies.remove(coordinator);
        if (study != null) {
            log.accept(study.close());
        }
    }

    @Override
    public void stop() {
        List.copyOf(studies.keySet()).forEach(this::forget);
    }

    void install(StudyKit kit, Peer coordinator) {
        studies.computeIfAbsent(
                coordinator.id(), unused -> new InstalledStudy(kit, coordinator, new Workload(threads)));
        log.accept("joined the study " + kit.experiment());
    }
}
