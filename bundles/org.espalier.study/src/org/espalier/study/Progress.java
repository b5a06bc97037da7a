package org.espalier.study;

import java.io.PrintWriter;
import java.util.function.LongSupplier;
import org.espalier.study.results.RunRecord;

/** Tells how far a study is, and how long it may still take. */
public final class Progress {
    private static final long INTERVAL_NANOS = 1_000_000_000;
    private static final int SECONDS_A_MINUTE = 60;

    private final PrintWriter err;
    private final boolean inPlace;
    private final LongSupplier nanos;
    private final long start;
    private long shown;
    private long total;
    private long skipped;
    private long made;
    private long failed;

    /** On a terminal, each report takes the place of the last. */
    public Progress(PrintWriter err, boolean inPlace, LongSupplier nanos) {
        this.err = err;
        this.inPlace = inPlace;
        this.nanos = nanos;
        this.start = nanos.getAsLong();
        this.shown = start;
    }

    public void expect(long runs) {
        total = runs;
    }

    /** For a run that an earlier process has made. */
    public void skipped() {
        skipped++;
    }

    public void made(RunRecord run) {
        made++;
        failed += run.hasFailed() ? 1 : 0;
    }

    /** Reports, unless it has just done so. */
    public void show() {
        long now = nanos.getAsLong();
        if (now - shown >= INTERVAL_NANOS) {
            shown = now;
            double secondsLeft = (now - start) / 1e9 / made * (total - skipped - made);
            print(made == 0 ? "time left unknown" : duration((long) Math.ceil(secondsLeft)) + " left", !inPlace);
        }
    }

    /** Prints a line between the reports. Any thread may call it. */
    public void note(String line) {
        write(line, true);
    }

    public void finish() {
        total = skipped + made;
        print("done" + (skipped > 0 ? "; " + skipped + " were there already" : ""), true);
    }

    private void print(String outlook, boolean endsLine) {
        write(
                "progress: " + (skipped + made) + " of " + total + " runs, " + (failed > 0 ? failed + " failed, " : "")
                        + outlook,
                endsLine);
    }

    private void write(String line, boolean endsLine) {
        err.print((inPlace ? "\r" + line + " ".repeat(Math.max(0, 70 - line.length())) : line)
                + (endsLine ? System.lineSeparator() : ""));
        err.flush();
    }

    private static String duration(long seconds) {
        long minutes = seconds / SECONDS_A_MINUTE;
        if (minutes >= SECONDS_A_MINUTE) {
            return minutes / SECONDS_A_MINUTE + " h " + minutes % SECONDS_A_MINUTE + " min";
        }
        return (minutes > 0 ? minutes + " min " : "") + seconds % SECONDS_A_MINUTE + " s";
    }
}
