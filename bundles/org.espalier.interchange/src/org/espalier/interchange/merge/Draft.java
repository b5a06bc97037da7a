package org.espalier.interchange.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.espalier.interchange.parts.Part;
import org.espalier.lang.lexing.Token;
import org.espalier.lang.lexing.Tokens;

/** The text that a merge has written, and where it meant each member to end. */
final class Draft {
    private final StringBuilder text = new StringBuilder();
    private final Map<Integer, List<Part>> membersByEnd = new HashMap<>();
    private final String lineEnd;
    private int codeEnd;
    private boolean inLineComment;

    Draft(String lineEnd) {
        this.lineEnd = lineEnd;
    }

    String text() {
        return text.toString();
    }

    void code(String code) {
        write(code);
        codeEnd = text.length();
    }

    /** After a line comment, whatever is written next begins a new line. */
    void comment(String comment) {
        write(comment);
        if (!comment.isEmpty()) {
            List<Token> tokens = Tokens.of(comment);
            inLineComment =
                    comment.startsWith("//", tokens.get(tokens.size() - 1).offset());
        }
    }

    /** Writes white space or a separator. */
    void write(String more) {
        if (!more.isEmpty()) {
            if (inLineComment && !Lines.isEnd(more.charAt(0))) {
                text.append(lineEnd);
            }
            text.append(more);
            inLineComment = false;
        }
    }

    void endMember(Part member) {
        membersByEnd.computeIfAbsent(codeEnd, unused -> new ArrayList<>()).add(member);
    }

    /** Whether the text parses, and no member has run into the next, as {@code goto p} would into {@code after = 1}. */
    boolean readsAsMeant() {
        Optional<Part> file = Part.parse(text());
        if (file.isEmpty()) {
            return false;
        }
        Map<Integer, List<Part>> found = file.get().tree().collect(Collectors.groupingBy(Part::end));
        return membersByEnd.entrySet().stream()
                .allMatch(meant -> meant.getValue().stream()
                        .allMatch(member -> found.getOrDefault(meant.getKey(), List.of()).stream()
                                .anyMatch(member::isSameKind)));
    }
}
