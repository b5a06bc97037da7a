package org.espalier.study;

import java.util.concurrent.CompletableFuture;
import org.espalier.study.measuring.RunOrder;
import org.espalier.study.results.RunRecord;

/** Those who make a study's runs: threads of this process, or the workers of a cluster. */
public interface Workforce extends AutoCloseable {
    /** How many runs it makes at a time just now. */
    int capacity();

    /** A run that fails gives a record too. The result itself fails only if the study cannot go on. */
    CompletableFuture<RunRecord> submit(RunOrder order);

    @Override
    void close();
}
