package org.espalier.interchange.merge;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jgit.merge.ContentMergeStrategy;
import org.eclipse.jgit.merge.MergeAlgorithm;
import org.eclipse.jgit.merge.MergeChunk;
import org.eclipse.jgit.merge.MergeResult;
import org.espalier.interchange.parts.BoundedDiff;
import org.espalier.interchange.parts.Items;

/** Text as lines: their ends, and the merge that Git itself makes. */
final class Lines {
    private static final Pattern END = Pattern.compile("\r\n|\n|\r");
    private static final Pattern AFTER_END = Pattern.compile("(?<=\n)|(?<=\r)(?!\n)");

    private Lines() {}

    /** The lines with their ends. */
    static List<String> of(String text) {
        return text.isEmpty() ? List.of() : List.of(AFTER_END.split(text));
    }

    /** Converting a file's line ends is an edit like any other. */
    static String mergedEnd(Versions<String> texts) {
        Versions<Optional<String>> ends = texts.map(Lines::usualEnd);
        return ends.preferChanged().or(ends::ours).or(ends::theirs).orElse("\n");
    }

    /** A text with mixed line ends is left as it is. */
    static String convert(String text, String end) {
        return countEnds(text).size() == 1 ? END.matcher(text).replaceAll(end) : text;
    }

    /** Merges line by line, and settles conflicts for one side. */
    static String merge(Versions<String> texts, Version favoured) {
        MergeAlgorithm algorithm = new MergeAlgorithm(new BoundedDiff());
        algorithm.setContentMergeStrategy(
                favoured == Version.OURS ? ContentMergeStrategy.OURS : ContentMergeStrategy.THEIRS);
        Versions<Items<String>> lines = texts.map(text -> new Items<>(of(text)));
        MergeResult<Items<String>> result =
                algorithm.merge(Items.byEquality(), lines.base(), lines.ours(), lines.theirs());
        StringBuilder merged = new StringBuilder();
        for (MergeChunk chunk : result) {
            result.getSequences()
                    .get(chunk.getSequenceIndex())
                    .slice(chunk.getBegin(), chunk.getEnd())
                    .forEach(merged::append);
        }
        return merged.toString();
    }

    static boolean isEnd(char character) {
        return character == '\n' || character == '\r';
    }

    private static Optional<String> usualEnd(String text) {
        return countEnds(text).entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    private static Map<String, Long> countEnds(String text) {
        return END.matcher(text)
                .results()
                .collect(Collectors.groupingBy(end -> end.group(), TreeMap::new, Collectors.counting()));
    }
}
