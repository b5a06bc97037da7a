package org.espalier.lang.ide.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.espalier.lang.lexing.Lexeme;

/** Edits that take members or items out of a text, each with its separator, and with its line if that is then empty. */
public final class Removals {
    private final ScannedText scanned;
    private final String text;

    public Removals(ScannedText scanned) {
        this.scanned = scanned;
        this.text = scanned.text();
    }

    /** The ranges may nest and come in any order. No comment is lost. */
    public List<Edit> of(Collection<Range> ranges) {
        List<Edit> edits = new ArrayList<>();
        for (Range run : runs(ranges)) {
            Range range = withSeparator(run);
            scanned.docBefore(run.start())
                    .filter(doc -> doc.end() <= range.start())
                    .ifPresent(doc -> edits.add(new Edit(new Range(doc.offset(), doc.end()), ScannedText.plain(doc))));
            String comments = scanned.commentsFor(range);
            boolean endsLine =
                    pastSpaces(range.end()) == Lines.around(text, range.end()).end();
            edits.add(
                    comments.isEmpty()
                            ? new Edit(withSpace(range), "")
                            : new Edit(
                                    new Range(range.start(), pastSpaces(range.end())),
                                    endsLine ? comments.stripTrailing() : comments));
        }
        return withoutOverlaps(edits);
    }

    /** A member with its doc comment: the text that moves when it is put elsewhere. */
    public Range movable(Range member) {
        return new Range(scanned.docBefore(member.start()).map(Lexeme::offset).orElse(member.start()), member.end());
    }

    /** Takes out what is {@link #movable}, comments and all. */
    public Edit cut(Range member) {
        Range range = movable(member);
        int end = scanned.from(range.end())
                .filter(next -> isSeparator(next) && next.offset() == pastSpaces(range.end()))
                .map(Lexeme::end)
                .orElse(range.end());
        return new Edit(withSpace(new Range(range.start(), end)), "");
    }

    /** Joins the ranges that only separators and spaces part. */
    private List<Range> runs(Collection<Range> ranges) {
        List<Range> runs = new ArrayList<>();
        for (Range next :
                ranges.stream().sorted(Comparator.comparingInt(Range::start)).toList()) {
            Range last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
            if (last != null && (next.start() <= last.end() || adjoin(last, next))) {
                runs.set(runs.size() - 1, new Range(last.start(), Math.max(last.end(), next.end())));
            } else {
                runs.add(next);
            }
        }
        return runs;
    }

    private boolean adjoin(Range first, Range second) {
        Range gap = new Range(first.end(), second.start());
        Collection<Lexeme> between = scanned.tokensIn(gap);
        return between.stream().allMatch(Removals::isSeparator)
                && (between.stream().anyMatch(token -> token.is(","))
                        || gap.in(text).matches("[ \\t;]*"));
    }

    private Range withSeparator(Range range) {
        int lineStart = Lines.around(text, range.start()).start();
        for (String separator : List.of(",", ";")) {
            Optional<Range> widened = scanned.from(range.end())
                    .filter(next -> next.is(separator))
                    .map(next -> new Range(range.start(), next.end()))
                    .or(() -> scanned.before(range.start())
                            .filter(previous ->
                                    previous.is(separator) && (previous.is(",") || previous.offset() >= lineStart))
                            .map(previous -> new Range(previous.offset(), range.end())));
            if (widened.isPresent()) {
                return widened.get();
            }
        }
        return range;
    }

    private Range withSpace(Range range) {
        int lineStart = Lines.around(text, range.start()).start();
        int end = pastSpaces(range.end());
        int start = lineStart
                + text.substring(lineStart, range.start()).stripTrailing().length();
        if (end < Lines.around(text, end).end()) {
            return start < range.start() || start == lineStart ? new Range(range.start(), end) : range;
        }
        return start > lineStart ? new Range(start, end) : withBlankLine(new Range(start, Lines.next(text, end)));
    }

    /** A whole paragraph takes one of the blank lines around it along. */
    private Range withBlankLine(Range lines) {
        int endOfPrevious = lines.start() - (text.startsWith("\r\n", lines.start() - 2) ? 2 : 1);
        if (endOfPrevious < 0) {
            return lines;
        }
        Range previous = Lines.around(text, endOfPrevious);
        String next = Lines.around(text, lines.end()).in(text).strip();
        return previous.in(text).isBlank() && (next.isEmpty() || next.startsWith("}"))
                ? new Range(previous.start(), lines.end())
                : lines;
    }

    private int pastSpaces(int offset) {
        int end = offset;
        while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
            end++;
        }
        return end;
    }

    /** Two removals may both claim the space between them. */
    private static List<Edit> withoutOverlaps(List<Edit> edits) {
        List<Edit> parted = new ArrayList<>();
        int taken = 0;
        for (Edit edit : edits) {
            parted.add(new Edit(
                    new Range(
                            Math.max(taken, edit.range().start()), edit.range().end()),
                    edit.text()));
            taken = edit.range().end();
        }
        return parted;
    }

    private static boolean isSeparator(Lexeme token) {
        return token.is(",") || token.is(";");
    }
}
