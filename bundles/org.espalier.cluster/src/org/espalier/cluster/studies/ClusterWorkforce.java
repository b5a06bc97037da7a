package org.espalier.cluster.studies;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.espalier.cluster.node.Member;
import org.espalier.cluster.node.Node;
import org.espalier.lang.structure.Wording;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;
import org.espalier.study.Workforce;
import org.espalier.study.measuring.RunOrder;
import org.espalier.study.results.RunRecord;

/** Has a study's runs made by whichever workers the cluster has at the time. */
public final class ClusterWorkforce implements Workforce {
    private static final long REVIEW_MILLIS = 500;

    private final Node node;
    private final Duration patience;
    private final Consumer<String> notes;
    private final ScheduledExecutorService thread =
            new ScheduledThreadPoolExecutor(1, new ThreadPoolExecutor.DiscardPolicy());
    private final Dispatcher dispatcher;
    private long lastStaffed = System.nanoTime();

    /**
     * Takes over a coordinator's node.
     *
     * @param patience how long it waits while there is no worker
     */
    public ClusterWorkforce(Node node, StudyKit kit, Duration patience, Consumer<String> notes) {
        this.node = node;
        this.patience = patience;
        this.notes = notes;
        this.dispatcher = new Dispatcher(kit, thread, note -> {
            // Once this node has ended, as by Ctrl+C, it is not the workers that are lost.
            if (!node.hasEnded()) {
                notes.accept(note);
            }
        });
        thread.execute(this::begin);
        thread.scheduleWithFixedDelay(this::review, REVIEW_MILLIS, REVIEW_MILLIS, TimeUnit.MILLISECONDS);
    }

    @Override
    public int capacity() {
        return dispatcher.capacity();
    }

    @Override
    public CompletableFuture<RunRecord> submit(RunOrder order) {
        CompletableFuture<RunRecord> result = new CompletableFuture<>();
        thread.execute(() -> dispatcher.add(order, result));
        return result;
    }

    @Override
    public void close() {
        thread.shutdownNow();
        node.close();
    }

    private void begin() {
        List<Member> present = studyWorkers();
        present.forEach(dispatcher::enlist);
        notes.accept(Wording.count(present.size(), "worker", "workers") + " with "
                + Wording.count(capacity(), "thread", "threads"));
    }

    private void review() {
        List<Member> present = studyWorkers();
        dispatcher.retain(present.stream().map(Member::id).collect(Collectors.toSet()));
        for (Member member : present) {
            if (dispatcher.enlist(member)) {
                notes.accept("the worker " + member.address() + " has joined");
            }
        }
        if (!present.isEmpty()) {
            lastStaffed = System.nanoTime();
        } else if (node.hasEnded() || System.nanoTime() - lastStaffed > patience.toNanos()) {
            dispatcher.abandon(new Failure(
                    ExitStatus.RUN_FAILED,
                    "error: the cluster has no worker for studies; once it has, the same command goes on from here",
                    null));
        }
    }

    private List<Member> studyWorkers() {
        return node.workers().stream()
                .filter(member -> member.offer().threads() > 0)
                .toList();
    }
}
