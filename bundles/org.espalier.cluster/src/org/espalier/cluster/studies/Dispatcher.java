package org.espalier.cluster.studies;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.espalier.cluster.node.LostException;
import org.espalier.cluster.node.Member;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;
import org.espalier.study.measuring.RunOrder;
import org.espalier.study.results.RunRecord;

/**
 * Gives each run to the worker that is least busy, so that a fast one gets more. Ignite's own balancers go in turn or
 * by metrics that are seconds old. A run is with one worker at a time, and only that worker's answer counts. All
 * methods are called on one thread.
 */
public final class Dispatcher {
    /** So many workers do not go down with the same run by chance. */
    private static final int MOST_LOSSES = 5;

    private final StudyKit kit;
    private final Executor thread;
    private final Consumer<String> notes;
    private final Deque<Errand> waiting = new ArrayDeque<>();
    private final Map<UUID, Worker> workers = new HashMap<>();
    private final TreeSet<Worker> ready =
            new TreeSet<>(Comparator.comparingDouble(Worker::load).thenComparing(worker -> worker.member.id()));

    /** One that cannot be reached is tried again for as long as the cluster lists it, but is reported only once. */
    private final Set<UUID> lost = new HashSet<>();

    private volatile int capacity;
    private Throwable end;

    private record Errand(RunOrder order, CompletableFuture<RunRecord> result, Set<UUID> lostWith) {}

    private static final class Worker {
        private final Member member;
        private final Set<Errand> underWay = Collections.newSetFromMap(new IdentityHashMap<>());

        Worker(Member member) {
            this.member = member;
        }

        double load() {
            return (double) underWay.size() / member.offer().threads();
        }
    }

    public Dispatcher(StudyKit kit, Executor thread, Consumer<String> notes) {
        this.kit = kit;
        this.thread = thread;
        this.notes = notes;
    }

    /** The threads of all workers. Any thread may ask. */
    int capacity() {
        return capacity;
    }

    public void add(RunOrder order, CompletableFuture<RunRecord> result) {
        waiting.add(new Errand(order, result, new HashSet<>()));
        dispatch();
    }

    /** Tells whether the worker is new. */
    public boolean enlist(Member member) {
        Worker worker = new Worker(member);
        if (workers.putIfAbsent(member.id(), worker) != null) {
            return false;
        }
        capacity += member.offer().threads();
        member.peer()
                .ask(kit)
                .whenCompleteAsync(
                        (installed, failure) -> {
                            if (failure == null) {
                                change(worker, () -> lost.remove(member.id()));
                            } else {
                                fail(worker, failure);
                            }
                            dispatch();
                        },
                        thread);
        return !lost.contains(member.id());
    }

    public void retain(Set<UUID> present) {
        workers.values().stream()
                .filter(worker -> !present.contains(worker.member.id()))
                .toList()
                .forEach(this::drop);
        dispatch();
    }

    /** Fails the runs that are not made yet, and all that come later. */
    void abandon(Throwable reason) {
        end = end == null ? reason : end;
        workers.values()
                .forEach(worker ->
                        worker.underWay.forEach(errand -> errand.result().completeExceptionally(end)));
        dispatch();
    }

    private void dispatch() {
        while (end != null && !waiting.isEmpty()) {
            waiting.remove().result().completeExceptionally(end);
        }
        // A second run for each thread hides the time of dispatch. Near the end, it might keep another thread idle.
        while (!waiting.isEmpty() && !ready.isEmpty() && ready.first().load() < (waiting.size() > capacity ? 2 : 1)) {
            Worker worker = ready.first();
            Errand errand = waiting.remove();
            change(worker, () -> worker.underWay.add(errand));
            worker.member
                    .peer()
                    .ask(new StudyService.Make(errand.order()))
                    .whenCompleteAsync((run, failure) -> conclude(worker, errand, run, failure), thread);
        }
    }

    private void conclude(Worker worker, Errand errand, RunRecord run, Throwable failure) {
        if (failure != null) {
            fail(worker, failure);
        } else if (isEnlisted(worker)) {
            change(worker, () -> worker.underWay.remove(errand));
            errand.result().complete(run);
        }
        dispatch();
    }

    /** A worker's place among those that are ready depends on its load. */
    private void change(Worker worker, Runnable change) {
        if (isEnlisted(worker)) {
            ready.remove(worker);
            change.run();
            ready.add(worker);
        }
    }

    private void fail(Worker worker, Throwable failure) {
        if (failure instanceof LostException) {
            drop(worker);
        } else if (isEnlisted(worker)) {
            abandon(failure);
        }
    }

    private void drop(Worker worker) {
        if (!isEnlisted(worker)) {
            return;
        }
        UUID id = worker.member.id();
        workers.remove(id);
        ready.remove(worker);
        capacity -= worker.member.offer().threads();
        if (lost.add(id)) {
            notes.accept("the worker " + worker.member.address() + " is lost; others take over its runs");
        }
        worker.underWay.forEach(waiting::addFirst);
        for (Errand errand : worker.underWay) {
            if (errand.lostWith().add(id) && errand.lostWith().size() == MOST_LOSSES) {
                abandon(new Failure(
                        ExitStatus.RUN_FAILED,
                        "error: " + MOST_LOSSES + " workers were lost while they had run "
                                + errand.order().run() + ", which may be what ends them",
                        null));
            }
        }
    }

    private boolean isEnlisted(Worker worker) {
        return workers.get(worker.member.id()) == worker;
    }
}
