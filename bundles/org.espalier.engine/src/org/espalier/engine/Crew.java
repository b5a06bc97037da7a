package org.espalier.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;

/** The extra threads of a run, and a running estimate of whether waking them is worth it. */
final class Crew {
    /** Less work in a step than this does not cover the cost of waking threads. */
    private static final long LEAST_NANOS_A_STEP = 200_000;

    /** A lighter transition costs about as much as moving its model to another core's cache. */
    private static final long LEAST_NANOS_A_TRANSITION = 1_000;

    /** Reading the clock costs as much as several light transitions, so it is done only this often. */
    private static final int TRANSITIONS_BETWEEN_MEASUREMENTS = 512;

    private static final long STACK_BYTES = 256L << 20;

    private final int threads;
    private final ExecutorService helpers;
    /** Starts where heavy work begins, so that the first step is looked at closely. */
    private double nanosEach = LEAST_NANOS_A_TRANSITION;

    private long nextMeasurement;

    Crew(int threads) {
        this.threads = threads;
        this.helpers = Executors.newFixedThreadPool(threads - 1, work -> {
            Thread helper = new Thread(null, work, "Espalier transitions", STACK_BYTES);
            helper.setDaemon(true);
            return helper;
        });
    }

    /** Takes the number of transitions made so far in the run. */
    boolean wantsToMeasure(long made) {
        if (made < nextMeasurement) {
            return false;
        }
        nextMeasurement = expectsHeavyWork() ? made : made + TRANSITIONS_BETWEEN_MEASUREMENTS;
        return true;
    }

    boolean expectsHeavyWork() {
        return nanosEach >= LEAST_NANOS_A_TRANSITION;
    }

    boolean pays(int transitions) {
        return transitions > 1 && expectsHeavyWork() && nanosEach * transitions >= LEAST_NANOS_A_STEP;
    }

    /** Notes how long some transitions took. One cache miss or pause says little, so the estimate moves by weight. */
    void record(long transitions, long nanos) {
        if (transitions == 0) {
            return;
        }
        double weight = Math.min(1, Math.max(transitions / 32.0, (double) nanos / LEAST_NANOS_A_STEP));
        nanosEach += weight * ((double) nanos / transitions - nanosEach);
        if (expectsHeavyWork()) {
            nextMeasurement = 0;
        }
    }

    /** Runs a task for each number below a count, on this thread and the helpers, and waits for them all. */
    void run(int count, IntConsumer task) {
        AtomicInteger next = new AtomicInteger();
        AtomicLong busyNanos = new AtomicLong();
        int chunk = Math.max(1, count / (threads * 16));
        Runnable work = () -> {
            long start = System.nanoTime();
            for (int from = next.getAndAdd(chunk); from < count; from = next.getAndAdd(chunk)) {
                for (int i = from; i < Math.min(count, from + chunk); i++) {
                    task.accept(i);
                }
            }
            busyNanos.addAndGet(System.nanoTime() - start);
        };
        List<CompletableFuture<Void>> shares = new ArrayList<>();
        for (int helper = 1; helper < Math.min(threads, count); helper++) {
            shares.add(CompletableFuture.runAsync(work, helpers));
        }
        work.run();
        try {
            shares.forEach(CompletableFuture::join);
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e;
        }
        nanosEach = (double) busyNanos.get() / count;
    }

    void close() {
        helpers.shutdown();
    }
}
