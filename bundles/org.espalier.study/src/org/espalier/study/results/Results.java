package org.espalier.study.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The designs of a study that have been run in full, and the data files that its runs have read. */
public record Results(Manifest manifest, List<DesignResult> designs, List<DataRecord> files) {
    /** Reads a study's folder, also while the study goes on or after it was cut short. */
    public static Results read(Path folder) throws IOException {
        Manifest manifest = ManifestFile.read(folder);
        return Journal.read(folder, manifest).results();
    }

    public List<RunRecord> runs() {
        return designs.stream().flatMap(design -> design.runs().stream()).toList();
    }

    /** The best designs that meet the requirements: the Pareto front, which for one objective is the best and its ties. */
    public List<DesignResult> best() {
        return manifest.objectives().isEmpty()
                ? List.of()
                : Standing.front(designs, design -> design.standing(manifest)).stream()
                        .filter(design -> design.standing(manifest).violations() == 0)
                        .toList();
    }
}
