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
    private static final int TRANSITIONS_BETWEEN_MEASUREMENTS = 1024;

    private static final long STACK_BYTES = 256L << 20;

    private final int threads;
    private final ExecutorService helpers;
    private double nanosEach;
    private int untilMeasurement;

    Crew(int threads) {
        this.threads = threads;
        this.helpers = Executors.newFixedThreadPool(threads - 1, work -> {
            Thread helper = new Thread(null, work, "Espalier transitions", STACK_BYTES);
            helper.setDaemon(true);
            return helper;
        });
    }

    boolean wantsToMeasure(int transitions) {
        untilMeasurement -= transitions;
        if (untilMeasurement > 0 && nanosEach < LEAST_NANOS_A_TRANSITION) {
            return false;
        }
        untilMeasurement = TRANSITIONS_BETWEEN_MEASUREMENTS;
        return true;
    }

    boolean pays(int transitions) {
        return transitions > 1
                && nanosEach >= LEAST_NANOS_A_TRANSITION
                && nanosEach * transitions >= LEAST_NANOS_A_STEP;
    }

    /** Notes how long some transitions took. One cache miss or pause says little, so the estimate moves by weight. */
    void record(int transitions, long nanos) {
        double weight = Math.min(1, Math.max(transitions / 32.0, (double) nanos / LEAST_NANOS_A_STEP));
        nanosEach += weight * ((double) nanos / transitions - nanosEach);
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
