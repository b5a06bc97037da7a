package org.espalier.debug.snapshots;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.espalier.engine.Simulation;

/**
 * The snapshots of a run, within a budget of memory. When that is spent, it thins out those that are far from where
 * the run now is, so going back a little stays quick however long the run.
 */
public final class Album {
    private static final int MOST_SNAPSHOTS = 2000;

    private static final long MANY_BYTES = 32L << 20;
    /** The first snapshot must find all objects, and shares nothing. */
    private static final int FIRST_TO_LATER = 8;
    /** The collector copies what a snapshot keeps, into memory that the system has yet to provide. */
    private static final int NANOS_A_KEPT_BYTE = 2;

    private final Policy policy;
    private final Camera camera = new Camera();
    private final NavigableMap<Long, Entry> bySteps = new TreeMap<>();
    private final List<Entry> byAge = new ArrayList<>();
    private long cost;
    private long lastCost;
    private long freshBytes;

    /** A snapshot of a simulation that has made some steps, with some events in them. */
    public record Entry(long steps, long events, long tick, Snapshot snapshot) {}

    /**
     * How much memory and time snapshots may take.
     *
     * @param leastNanos of running time between two
     * @param runToCost the run gets at least this many times the time that they take
     */
    public record Policy(long bytes, long leastNanos, int runToCost) {
        public static final Policy USUAL =
                new Policy(Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 4), 15_000_000, 4);
    }

    public Album(Policy policy) {
        this.policy = policy;
    }

    /** Whether so much running time since the last snapshot calls for another. */
    public boolean isDue(long nanos) {
        return nanos > Math.max(policy.leastNanos(), policy.runToCost() * cost);
    }

    /** Whether a snapshot costs less than running for so long again. */
    public boolean pays(long nanos) {
        return nanos > Math.max(policy.leastNanos() / 4, cost);
    }

    public void take(Simulation simulation, long events) throws OutOfReachException {
        if (bySteps.containsKey(simulation.stepCount())) {
            return;
        }
        long start = System.nanoTime();
        Snapshot snapshot = camera.take(
                simulation,
                byAge.isEmpty() ? new Snapshot() : Iterables.getLast(byAge).snapshot());
        Entry entry = new Entry(simulation.stepCount(), events, simulation.tick(), snapshot);
        bySteps.put(entry.steps(), entry);
        byAge.add(entry);
        freshBytes += snapshot.ownBytes();
        while (byAge.size() > 2 && (byAge.size() > MOST_SNAPSHOTS || bytes() > policy.bytes())) {
            drop(leastMissed(entry.steps()));
        }
        // One measurement may include a collection or the JIT compiler's work.
        long measured = System.nanoTime() - start + snapshot.ownBytes() * NANOS_A_KEPT_BYTE;
        cost = lastCost == 0 ? measured / FIRST_TO_LATER : Math.min(measured, lastCost);
        lastCost = measured;
    }

    /**
     * Has the collector deal now with the snapshots of a long stretch. It would otherwise stop to move them during one
     * of the next steps.
     */
    public void settle() {
        if (freshBytes > MANY_BYTES) {
            freshBytes = 0;
            System.gc();
        }
    }

    /** The latest one with at most so many steps made. */
    public Optional<Entry> upTo(long steps) {
        return Optional.ofNullable(bySteps.get(Objects.requireNonNullElse(bySteps.floorKey(steps), -1L)));
    }

    /** The step after the latest one that passes a test, or else the first step. */
    public long stepAfterLatest(Predicate<Entry> early) {
        return 1
                + bySteps.descendingMap().values().stream()
                        .filter(early)
                        .findFirst()
                        .map(Entry::steps)
                        .orElse(0L);
    }

    /** Drops those with at least so many steps made. */
    public void forgetFrom(long steps) {
        List.copyOf(bySteps.tailMap(steps).values()).forEach(this::drop);
    }

    /** An estimate that errs on the high side. */
    public long bytes() {
        return byAge.stream().mapToLong(entry -> entry.snapshot().ownBytes()).sum();
    }

    /** The one that leaves the smallest gap for its distance. The first stays, and so does the one just taken. */
    private Entry leastMissed(long here) {
        List<Entry> all = List.copyOf(bySteps.values());
        Entry least = null;
        double leastLoss = Double.POSITIVE_INFINITY;
        for (int i = 1; i < all.size(); i++) {
            long steps = all.get(i).steps();
            double gap = all.get(Math.min(i + 1, all.size() - 1)).steps()
                    - all.get(i - 1).steps();
            double loss = gap / Math.sqrt(Math.abs(steps - here));
            if (loss < leastLoss) {
                least = all.get(i);
                leastLoss = loss;
            }
        }
        return least;
    }

    private void drop(Entry entry) {
        int age = byAge.indexOf(entry);
        if (age + 1 < byAge.size()) {
            byAge.get(age + 1).snapshot().inherit(entry.snapshot());
        }
        byAge.remove(age);
        bySteps.remove(entry.steps());
    }
}
