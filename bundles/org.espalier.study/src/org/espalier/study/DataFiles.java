package org.espalier.study;

import java.io.IOException;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.espalier.runtime.TextFile;
import org.espalier.study.results.DataRecord;
import org.espalier.study.results.ResultsFolder;

/** The data files of a study. Each is read once, when a run first asks for it, so that all runs see the same text. */
public final class DataFiles implements TextFile.Source {
    private final Map<String, TextFile.Content> contents = new ConcurrentHashMap<>();
    private final Queue<DataRecord> unrecorded = new ConcurrentLinkedQueue<>();

    @Override
    public TextFile.Content contentOf(String path) {
        return contents.computeIfAbsent(path, unused -> {
            TextFile.Content content = TextFile.onDisk(path);
            unrecorded.add(DataRecord.of(path, content));
            return content;
        });
    }

    /** Call it before a run is added, so that the journal never has a run without the files that it read. */
    void recordIn(ResultsFolder folder) throws IOException {
        for (DataRecord file = unrecorded.poll(); file != null; file = unrecorded.poll()) {
            folder.add(file);
        }
    }
}
