package org.espalier.study.results;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.espalier.runner.Failure;
import org.espalier.runner.output.AtomicFiles;
import org.espalier.runner.output.Folders;
import org.espalier.study.report.Report;

/** The folder of one study, held by one process at a time. It takes over no folder that holds anything else. */
public final class ResultsFolder implements AutoCloseable {
    public static final String REPORT = "report.html";
    private static final String LOCK = ".espalier.lock";
    private static final String DRAFT = ".espalier.draft";

    private final Path folder;
    private final FileChannel lock;
    private final Journal journal;
    private final Writer log;

    /** Writes the content of a file. */
    private interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private ResultsFolder(Path folder, FileChannel lock, Manifest manifest) throws IOException {
        this.folder = folder;
        this.lock = lock;
        requireOwn(folder, manifest);
        journal = Journal.read(folder, manifest);
        DataRecord.firstChanged(journal.files()).ifPresent(file -> {
            throw refusal(folder, "results from before the data file '" + file + "' was changed");
        });
        replace(ManifestFile.NAME, out -> out.write(ManifestFile.textOf(manifest)));
        log = writerOn(Files.newOutputStream(
                folder.resolve(Journal.FILE), StandardOpenOption.CREATE, StandardOpenOption.APPEND));
        // Ends a line that a kill has cut short.
        log.write('\n');
    }

    /** Starts a study in a new or empty folder, or goes on with the same study. Throws a {@link Failure} otherwise. */
    public static ResultsFolder open(Path folder, Manifest manifest) throws IOException {
        requireOwn(folder, manifest);
        Files.createDirectories(folder);
        FileChannel lock = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            if (!acquire(lock)) {
                throw Failure.usage("another process is running the study in " + folder);
            }
            return new ResultsFolder(folder, lock, manifest);
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    public Journal journal() {
        return journal;
    }

    public void add(RunRecord run) throws IOException {
        log.write(journal.add(run));
    }

    public void add(DesignRecord design) throws IOException {
        log.write(journal.add(design));
    }

    public void add(DataRecord data) throws IOException {
        log.write(journal.add(data));
    }

    /** Hands what was added to the operating system, where it survives a kill. */
    public void flush() throws IOException {
        log.flush();
    }

    /** Puts the journal in order, and writes the tables and the report. */
    public Results finish() throws IOException {
        log.close();
        Results results = journal.results();
        replace(Journal.FILE, journal::writeTo);
        replace("runs.csv", new Tables(results)::writeRuns);
        replace("summary.csv", new Tables(results)::writeSummary);
        replace(REPORT, out -> out.write(Report.of(results)));
        return results;
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            log.close();
        }
    }

    private void replace(String name, Content content) throws IOException {
        AtomicFiles.replace(folder.resolve(name), folder.resolve(DRAFT), bytes -> {
            Writer out = writerOn(bytes);
            content.writeTo(out);
            out.flush();
        });
    }

    /** Unlike Files.newBufferedWriter, this does not fail on half of a surrogate pair in a run's error. */
    private static Writer writerOn(OutputStream bytes) {
        return new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
    }

    private static boolean acquire(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }

    private static void requireOwn(Path folder, Manifest manifest) throws IOException {
        if (Files.exists(folder.resolve(ManifestFile.NAME))) {
            ManifestFile.otherContent(folder, manifest).ifPresent(reason -> {
                throw refusal(folder, reason);
            });
        } else {
            Folders.requireEmpty(folder, LOCK, DRAFT);
        }
    }

    private static Failure refusal(Path folder, String content) {
        return Failure.usage(folder + " holds " + content + ", and nothing is overwritten; choose another --out");
    }
}
