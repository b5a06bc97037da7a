package org.espalier.study.results;

import com.google.gson.JsonParseException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The store of a study: a line of JSON for each data file, for each run as it ends, and for each design once all its
 * runs have. A line that a kill has cut short or that is otherwise damaged is passed over, and its run is made again.
 */
public final class Journal {
    static final String FILE = "journal.jsonl";

    private final Manifest manifest;
    private final Map<Integer, RunRecord> runs = new HashMap<>();
    private final Map<Integer, DesignRecord> designs = new TreeMap<>();
    private final Map<String, DataRecord> files = new TreeMap<>();

    private Journal(Manifest manifest) {
        this.manifest = manifest;
    }

    static Journal read(Path folder, Manifest manifest) throws IOException {
        Journal journal = new Journal(manifest);
        Path file = folder.resolve(FILE);
        if (Files.exists(file)) {
            // Unlike Files.lines, this reader puts up with half a character.
            try (BufferedReader in =
                    new BufferedReader(new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8))) {
                for (String line = in.readLine(); line != null; line = in.readLine()) {
                    journal.take(line);
                }
            }
        }
        return journal;
    }

    public Optional<RunRecord> run(int number) {
        return Optional.ofNullable(runs.get(number));
    }

    /** Gives the line for the file. */
    String add(RunRecord run) {
        runs.put(run.run(), run);
        return Json.COMPACT.toJson(run) + "\n";
    }

    /** Gives the line for the file, which is empty if it is there already. */
    String add(DesignRecord design) {
        return design.equals(designs.put(design.design(), design)) ? "" : Json.COMPACT.toJson(design) + "\n";
    }

    /** Gives the line for the file, which is empty if it is there already. */
    String add(DataRecord data) {
        return data.equals(files.put(data.file(), data)) ? "" : Json.COMPACT.toJson(data) + "\n";
    }

    Collection<DataRecord> files() {
        return files.values();
    }

    Results results() {
        List<DesignResult> complete = new ArrayList<>();
        designs.forEach((number, design) -> {
            List<RunRecord> own = runsOf(number);
            if (own.size() == manifest.replications()) {
                complete.add(new DesignResult(design, own, DesignResult.estimate(own, manifest)));
            }
        });
        return new Results(manifest, complete, List.copyOf(files.values()));
    }

    /** All lines in the order of their numbers, which does not depend on threads or on interruptions. */
    void writeTo(Writer out) throws IOException {
        for (DataRecord data : files.values()) {
            out.write(Json.COMPACT.toJson(data) + "\n");
        }
        for (DesignRecord design : designs.values()) {
            for (RunRecord run : runsOf(design.design())) {
                out.write(Json.COMPACT.toJson(run) + "\n");
            }
            out.write(Json.COMPACT.toJson(design) + "\n");
        }
    }

    private List<RunRecord> runsOf(int design) {
        return IntStream.rangeClosed(1, manifest.replications())
                .mapToObj(replication -> runs.get(manifest.runOf(design, replication)))
                .filter(Objects::nonNull)
                .toList();
    }

    /** Tells whether the line was sound. */
    private boolean take(String line) {
        try {
            if (line.startsWith("{\"run\":")) {
                RunRecord run = Json.COMPACT.fromJson(line, RunRecord.class);
                boolean whole = run.end() != null
                        && run.error() != null
                        && run.values() != null
                        && (run.hasFailed()
                                || run.values().size() == manifest.measures().size());
                return whole && runs.putIfAbsent(run.run(), run) == null;
            }
            if (line.startsWith("{\"file\":")) {
                DataRecord data = Json.COMPACT.fromJson(line, DataRecord.class);
                return data.file() != null && data.sha256() != null && files.putIfAbsent(data.file(), data) == null;
            }
            DesignRecord design = Json.COMPACT.fromJson(line, DesignRecord.class);
            boolean whole = design != null
                    && design.recipe() != null
                    && design.levels() != null
                    && design.levels().size() == manifest.factors().size();
            return whole && designs.putIfAbsent(design.design(), design) == null;
        } catch (JsonParseException | NumberFormatException e) {
            return false;
        }
    }
}
