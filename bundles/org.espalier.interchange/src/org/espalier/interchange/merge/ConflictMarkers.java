package org.espalier.interchange.merge;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jgit.diff.Edit;
import org.espalier.interchange.parts.Items;

/** Writes two texts as one, with Git's markers around the lines in which they differ. */
record ConflictMarkers(int size, String lineEnd) {
    private static final int MARKER_LINES = 3;

    Merged around(String ours, String theirs, Merged.Method method) {
        List<String> ourLines = Lines.of(ours);
        List<String> theirLines = Lines.of(theirs);
        List<Edit> conflicts = joined(Items.edits(ourLines, theirLines), ourLines);
        StringBuilder text = new StringBuilder();
        List<Integer> conflictLines = new ArrayList<>();
        int written = 0;
        int insertedLines = 0;
        for (Edit conflict : conflicts) {
            conflictLines.add(conflict.getBeginA() + insertedLines + 1);
            insertedLines += MARKER_LINES + conflict.getLengthB();
            ourLines.subList(written, conflict.getBeginA()).forEach(text::append);
            mark(text, "<", " ours");
            ourLines.subList(conflict.getBeginA(), conflict.getEndA()).forEach(text::append);
            mark(text, "=", "");
            theirLines.subList(conflict.getBeginB(), conflict.getEndB()).forEach(text::append);
            mark(text, ">", " theirs");
            written = conflict.getEndA();
        }
        ourLines.subList(written, ourLines.size()).forEach(text::append);
        return new Merged(text.toString(), conflictLines, method);
    }

    /** Brackets and blank lines that the sides share by chance do not divide a conflict. */
    private static List<Edit> joined(List<Edit> edits, List<String> lines) {
        List<Edit> joined = new ArrayList<>();
        for (Edit edit : edits) {
            int last = joined.size() - 1;
            if (last >= 0 && sayNothing(lines.subList(joined.get(last).getEndA(), edit.getBeginA()))) {
                Edit first = joined.get(last);
                joined.set(last, new Edit(first.getBeginA(), edit.getEndA(), first.getBeginB(), edit.getEndB()));
            } else {
                joined.add(edit);
            }
        }
        return joined;
    }

    private static boolean sayNothing(List<String> lines) {
        return lines.stream().flatMapToInt(String::codePoints).noneMatch(Character::isLetterOrDigit);
    }

    private void mark(StringBuilder text, String sign, String label) {
        if (!text.isEmpty() && !Lines.isEnd(text.charAt(text.length() - 1))) {
            text.append(lineEnd);
        }
        text.append(sign.repeat(size)).append(label).append(lineEnd);
    }
}
