package org.espalier.interchange.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;

/** The tokens of a text, by their place in it. */
final class Leaves {
    private final String text;
    private final List<Leaf> leaves = new ArrayList<>();
    private final int[] offsets;

    Leaves(ICompositeNode root) {
        text = root.getText();
        for (ILeafNode node : root.getLeafNodes()) {
            if (node.getTotalLength() > 0) {
                // A node would climb to the root for its text.
                String token = text(node.getTotalOffset(), node.getTotalEndOffset());
                leaves.add(new Leaf(kindOf(node, token), token, node.getTotalOffset()));
            }
        }
        offsets = leaves.stream().mapToInt(Leaf::offset).toArray();
    }

    String text(int start, int end) {
        return text.substring(start, end);
    }

    List<Leaf> between(int start, int end) {
        return leaves.subList(indexAt(start), indexAt(end));
    }

    private int indexAt(int offset) {
        int found = Arrays.binarySearch(offsets, offset);
        return found >= 0 ? found : -found - 1;
    }

    private static Leaf.Kind kindOf(ILeafNode node, String token) {
        if (node.isHidden()) {
            return token.startsWith("/") ? Leaf.Kind.COMMENT : Leaf.Kind.SPACE;
        }
        if (node.getGrammarElement() instanceof EnumLiteralDeclaration) {
            return Leaf.Kind.SYNTAX;
        }
        // A keyword inside a datatype rule serves as a name.
        return node.getGrammarElement() instanceof Keyword keyword
                        && !(GrammarUtil.isDatatypeRule(GrammarUtil.containingRule(keyword))
                                && Character.isLetter(keyword.getValue().charAt(0)))
                ? Leaf.Kind.SYNTAX
                : Leaf.Kind.TERM;
    }
}
