package org.espalier.study;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import org.espalier.runner.Commands;
import org.espalier.study.measuring.Laboratory;
import org.espalier.study.measuring.RunOrder;
import org.espalier.study.results.RunRecord;

/** Makes a study's runs in this process. */
public final class LocalThreads implements Workforce {
    private final Laboratory laboratory;
    private final int count;
    private final ExecutorService threads;

    public LocalThreads(Laboratory laboratory, int count) {
        this.laboratory = laboratory;
        this.count = count;
        this.threads = Commands.threadsForModels(count);
    }

    @Override
    public int capacity() {
        return count;
    }

    @Override
    public CompletableFuture<RunRecord> submit(RunOrder order) {
        return CompletableFuture.supplyAsync(() -> laboratory.run(order), threads);
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }
}
