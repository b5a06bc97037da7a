package org.espalier.interchange.merge;

import java.util.List;
import java.util.Optional;
import org.espalier.interchange.parts.Part;

/**
 * The three-way merge of model files.
 *
 * <p>The parts of the files are merged twice: once settling every conflict for our side, and once for theirs. Where the
 * two results differ, markers go around both. So each side of a conflict has all that merged cleanly, and taking the
 * same side throughout gives a file that parses.
 */
public final class ModelMerge {
    public static final int USUAL_MARKER_SIZE = 7;

    private final Versions<String> texts;
    private final String lineEnd;
    private final ConflictMarkers markers;

    private ModelMerge(Versions<String> given, int markerSize) {
        lineEnd = Lines.mergedEnd(given);
        texts = given.map(text -> Lines.convert(text, lineEnd));
        markers = new ConflictMarkers(markerSize, lineEnd);
    }

    public static Merged of(Versions<String> texts, int markerSize) {
        return new ModelMerge(texts, markerSize).merge();
    }

    /** Our version below a conflict that gives a reason, so that nobody takes it for the result of a merge. */
    static Merged refused(String ours, String reason, int markerSize) {
        String lineEnd = Lines.mergedEnd(new Versions<>(ours, ours, ours));
        return new ConflictMarkers(markerSize, lineEnd)
                .around(ours, "// " + reason + lineEnd + ours, Merged.Method.NOT_AT_ALL);
    }

    private Merged merge() {
        Optional<Version> onlyEdit = texts.prevailingSide();
        if (onlyEdit.isPresent()) {
            return new Merged(texts.get(onlyEdit.get()), List.of(), Merged.Method.BY_STRUCTURE);
        }
        Versions<Optional<Part>> parsed = texts.map(Part::parse);
        return parsed.stream().allMatch(Optional::isPresent) ? byStructure(parsed.map(Optional::get)) : byLines();
    }

    private Merged byStructure(Versions<Part> files) {
        Draft ours = PartMerger.merge(files, Version.OURS, lineEnd);
        Draft theirs = PartMerger.merge(files, Version.THEIRS, lineEnd);
        boolean clean = ours.text().equals(theirs.text());
        if (ours.readsAsMeant() && (clean || theirs.readsAsMeant())) {
            return markers.around(ours.text(), theirs.text(), Merged.Method.BY_STRUCTURE);
        }
        // Each edit is good syntax by itself, but together they are not, or they read as something else.
        Merged byLines = byLines();
        return byLines.conflictLines().isEmpty()
                ? markers.around(texts.ours(), texts.theirs(), Merged.Method.BY_LINES)
                : byLines;
    }

    private Merged byLines() {
        return markers.around(
                Lines.merge(texts, Version.OURS), Lines.merge(texts, Version.THEIRS), Merged.Method.BY_LINES);
    }
}
