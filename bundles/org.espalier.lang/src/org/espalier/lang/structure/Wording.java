package org.espalier.lang.structure;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.espalier.model.expressions.NamedElement;

/** The words that messages use for the parts of a model. */
public final class Wording {
    private static final int LONGEST_LIST = 8;

    private Wording() {}

    public static String quoted(NamedElement element) {
        return "'" + element.getName() + "'";
    }

    /** Such as "1 index" or "2 indices". */
    public static String count(int number, String one, String many) {
        return (number == 0 ? "no" : number) + " " + (number == 1 ? one : many);
    }

    /** Such as "'a', 'b' and 'c'". */
    public static String list(List<String> names) {
        List<String> words = new ArrayList<>(
                names.stream().limit(LONGEST_LIST).map(name -> "'" + name + "'").toList());
        if (names.size() > LONGEST_LIST) {
            words.add(names.size() - LONGEST_LIST + " more");
        }
        String last = words.remove(words.size() - 1);
        return words.isEmpty() ? last : String.join(", ", words) + " and " + last;
    }

    /** The text of an element without its white space and comments. */
    public static String tokens(EObject element) {
        return tokens(NodeModelUtils.findActualNodeFor(element));
    }

    public static String tokens(INode node) {
        return Streams.stream(node.getLeafNodes())
                .filter(leaf -> !leaf.isHidden())
                .map(INode::getText)
                .collect(Collectors.joining());
    }

    /** The candidate that a name is most likely a misspelling of. */
    public static Optional<String> closest(String name, Collection<String> candidates) {
        int tolerance = (name.length() + 1) / 4;
        return candidates.stream()
                .filter(candidate -> Math.abs(candidate.length() - name.length()) <= tolerance)
                .filter(candidate -> !candidate.equals(name) && distance(name, candidate) <= tolerance)
                .min(Comparator.comparingInt(candidate -> distance(name, candidate)));
    }

    /** The edits between two names, ignoring case and counting a swap of neighbours as one. */
    private static int distance(String first, String second) {
        char[] a = first.toLowerCase(Locale.ROOT).toCharArray();
        char[] b = second.toLowerCase(Locale.ROOT).toCharArray();
        int[][] edits = new int[a.length + 1][b.length + 1];
        for (int i = 0; i <= a.length; i++) {
            for (int j = 0; j <= b.length; j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length][b.length];
    }
}
