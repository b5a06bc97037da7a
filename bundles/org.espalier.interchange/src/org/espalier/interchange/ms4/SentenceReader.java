package org.espalier.interchange.ms4;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.espalier.interchange.importing.Draft;
import org.espalier.lang.base.Problem;

/** Splits a file into sentences. Java, quotations and comments come first, since each may hold a {@code !}. */
final class SentenceReader {
    static final String SIGNS = ",[]<>\"!";

    private static final Pattern POSSESSIVE = Pattern.compile("(.+)['’][sS]");

    private final String text;
    private final Draft draft;
    private final List<Sentence> sentences = new ArrayList<>();
    private final List<String> comments = new ArrayList<>();
    private Sentence open;
    private int at;
    private int line = 1;
    private int lineStart;
    private int lineOfLastEnd;
    private boolean spaced;

    private SentenceReader(String text, Draft draft) {
        this.text = text.replaceAll("\r\n?", "\n");
        this.draft = draft;
    }

    /** The last sentence has no words. It holds the comments at the end of the file. */
    static List<Sentence> read(String text, Draft draft) {
        SentenceReader reader = new SentenceReader(text, draft);
        while (reader.at < reader.text.length()) {
            reader.step();
        }
        reader.open = null;
        reader.current();
        return reader.sentences;
    }

    private void step() {
        char next = text.charAt(at);
        if (isSpace(next)) {
            advanceTo(at + 1);
            spaced = true;
        } else if (text.startsWith("//", at)) {
            int end = text.indexOf('\n', at);
            comment(end < 0 ? text.length() : end, 0);
        } else if (text.startsWith("/*", at)) {
            int end = text.indexOf("*/", at + 2);
            if (isClosed(end, "this comment is not closed by '*/'")) {
                comment(end, 2);
            }
        } else if (text.startsWith("<%", at)) {
            java();
        } else if (next == '!') {
            end(at + 1);
        } else {
            word(next == '"' ? endOfQuotation(at) : SIGNS.indexOf(next) >= 0 ? at + 1 : endOfName());
        }
    }

    private void comment(int end, int closerLength) {
        List<String> home = open != null
                ? open.comments
                : line == lineOfLastEnd && !sentences.isEmpty() ? Iterables.getLast(sentences).comments : comments;
        String body = text.substring(at + 2, end);
        if (closerLength == 0) {
            home.add(body);
        } else {
            body.lines()
                    .map(each -> each.replaceFirst("^\\s*\\*?", ""))
                    .filter(each -> !each.isBlank())
                    .forEach(home::add);
        }
        advanceTo(end + closerLength);
        spaced = true;
    }

    private void java() {
        int end = endOfJava();
        if (isClosed(end, "this Java is not closed by '%>'")) {
            current().java = Optional.of(text.substring(at + 2, end));
            end(end + 2);
        }
    }

    /** The first {@code %>} that is not in a Java string. */
    private int endOfJava() {
        for (int i = at + 2; i < text.length(); i++) {
            if (text.startsWith("%>", i)) {
                return i;
            }
            if (text.startsWith("'\"'", i)) {
                i += 2;
            } else if (text.charAt(i) == '"') {
                i = endOfQuotation(i) - 1;
            }
        }
        return -1;
    }

    /** A quotation mark that is not closed on its line stands alone. */
    private int endOfQuotation(int start) {
        if (start > 0 && text.charAt(start - 1) == '\\') {
            return start + 1;
        }
        for (int i = start + 1; i < text.length() && text.charAt(i) != '\n'; i++) {
            if (text.charAt(i) == '"') {
                return i + 1;
            }
            if (text.charAt(i) == '\\' && !text.startsWith("\n", i + 1)) {
                i++;
            }
        }
        return start + 1;
    }

    private int endOfName() {
        int end = at + 1;
        while (end < text.length()
                && !isSpace(text.charAt(end))
                && SIGNS.indexOf(text.charAt(end)) < 0
                && !text.startsWith("//", end)
                && !text.startsWith("/*", end)) {
            end++;
        }
        return end;
    }

    private void word(int end) {
        String word = text.substring(at, end);
        Matcher possessive = POSSESSIVE.matcher(word);
        boolean owns = possessive.matches();
        current().words.add(new Sentence.Word(owns ? possessive.group(1) : word, spaced));
        if (owns) {
            open.words.add(new Sentence.Word("'s", false));
        }
        spaced = false;
        advanceTo(end);
    }

    private void end(int end) {
        advanceTo(end);
        open = null;
        lineOfLastEnd = line;
    }

    private boolean isClosed(int end, String complaint) {
        if (end < 0) {
            draft.report(here(), Problem.Severity.ERROR, complaint);
            advanceTo(text.length());
        }
        return end >= 0;
    }

    private Sentence current() {
        if (open == null) {
            open = new Sentence(here());
            open.comments.addAll(comments);
            comments.clear();
            sentences.add(open);
        }
        return open;
    }

    private Draft.Origin here() {
        return new Draft.Origin(line, at - lineStart + 1);
    }

    private void advanceTo(int end) {
        for (; at < end; at++) {
            if (text.charAt(at) == '\n') {
                line++;
                lineStart = at + 1;
            }
        }
    }

    /** Word processors leave spaces that do not break, or have no width. */
    private static boolean isSpace(char character) {
        return Character.isWhitespace(character)
                || Character.isSpaceChar(character)
                || Character.getType(character) == Character.FORMAT;
    }
}
