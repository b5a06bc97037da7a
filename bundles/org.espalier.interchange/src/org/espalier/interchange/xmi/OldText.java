package org.espalier.interchange.xmi;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.espalier.model.devs.DevsFile;

/** The text that a file had when it was exported. It hands out each gap between two tokens once, with its comments. */
final class OldText {
    private static final Pattern TRAILER = Pattern.compile("[ \t]*//.*");
    private static final Pattern BLANK_LINE = Pattern.compile("\n[ \t\r]*\n");

    /** Each by the offset at which it ends. */
    private final NavigableMap<Integer, String> gaps = new TreeMap<>();

    private final NavigableMap<Integer, String> tokens = new TreeMap<>();
    private final String text;

    OldText(Optional<DevsFile> file) {
        text = file.map(known -> NodeModelUtils.getNode(known).getRootNode().getText())
                .orElse("");
        int end = 0;
        for (ILeafNode leaf : file.map(
                        known -> NodeModelUtils.getNode(known).getRootNode().getLeafNodes())
                .orElse(List.of())) {
            if (!leaf.isHidden() && leaf.getLength() > 0) {
                gaps.put(leaf.getOffset(), text.substring(end, leaf.getOffset()));
                end = leaf.getEndOffset();
                tokens.put(leaf.getOffset(), text.substring(leaf.getOffset(), end));
            }
        }
        gaps.put(text.length(), text.substring(end));
    }

    static int startOf(EObject old) {
        return NodeModelUtils.findActualNodeFor(old).getOffset();
    }

    private static int endOf(EObject old) {
        return NodeModelUtils.findActualNodeFor(old).getEndOffset();
    }

    /** The element as it was written, with all its comments. */
    String take(EObject old) {
        gapsIn(old).clear();
        return text.substring(startOf(old), endOf(old));
    }

    /** Whether one pair of parentheses holds all of its text. */
    boolean isBracketed(EObject old) {
        int depth = 0;
        int outside = 0;
        for (String token : tokens.subMap(startOf(old), endOf(old)).values()) {
            outside += depth == 0 ? 1 : 0;
            depth += token.equals("(") ? 1 : token.equals(")") ? -1 : 0;
        }
        return outside == 1 && text.charAt(startOf(old)) == '(';
    }

    boolean isOneLine(EObject old) {
        return !text.substring(startOf(old), endOf(old)).contains("\n");
    }

    String takeFirstGap() {
        return gaps.pollFirstEntry().getValue();
    }

    Optional<String> takeGapBefore(EObject old) {
        return Optional.ofNullable(gaps.remove(startOf(old)));
    }

    /** The gap before its closing brace, or before the end of the file. */
    Optional<String> takeLastGap(EObject old) {
        if (old instanceof DevsFile) {
            return Optional.ofNullable(gaps.remove(text.length()));
        }
        return Optional.of(endOf(old) - 1)
                .filter(last -> text.charAt(last) == '}')
                .map(gaps::remove);
    }

    /** The comment that ends the line on which an element ends. */
    String takeTrailer(EObject old) {
        int end = endOf(old);
        int next = List.of(",", ";").contains(tokens.getOrDefault(end, "")) ? end + 1 : end;
        Map.Entry<Integer, String> gap = gaps.higherEntry(next);
        Matcher trailer = TRAILER.matcher(gap == null ? "" : gap.getValue());
        if (gap == null || gap.getKey() - gap.getValue().length() != next || !trailer.lookingAt()) {
            return "";
        }
        gaps.put(gap.getKey(), gap.getValue().substring(trailer.end()));
        return trailer.group();
    }

    /** Drops a deleted element with its own comments. Gives those above it that a blank line sets apart from it. */
    String discard(EObject old) {
        take(old);
        takeTrailer(old);
        String gap = takeGapBefore(old).orElse("");
        return gap.substring(
                        0,
                        BLANK_LINE
                                .matcher(gap)
                                .results()
                                .mapToInt(MatchResult::start)
                                .max()
                                .orElse(0))
                .stripTrailing();
    }

    /** The comments inside an element that nothing has taken, each on lines of its own. */
    String takeComments(EObject old) {
        Map<Integer, String> left = old instanceof DevsFile ? gaps : gapsIn(old);
        String comments = left.values().stream()
                .filter(gap -> !gap.isBlank())
                .map(gap -> gap.strip() + "\n")
                .collect(Collectors.joining());
        left.clear();
        return comments;
    }

    private Map<Integer, String> gapsIn(EObject old) {
        return gaps.subMap(startOf(old), false, endOf(old), false);
    }
}
