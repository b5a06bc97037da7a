package org.espalier.interchange.parts;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;

/** The tokens of a text, by their place in it. */
final class Leaves {
    private final String text;
    private final ByOffset<Leaf> all;
    private final ByOffset<String> code;
    private final ByOffset<String> content;

    Leaves(ICompositeNode root) {
        text = root.getText();
        List<Leaf> leaves = new ArrayList<>();
        for (ILeafNode node : root.getLeafNodes()) {
            if (node.getTotalLength() > 0) {
                // A node would climb to the root for its text.
                String token = text(node.getTotalOffset(), node.getTotalEndOffset());
                leaves.add(new Leaf(kindOf(node, token), token, node.getTotalOffset()));
            }
        }
        all = new ByOffset<>(leaves, Leaf::offset, leaf -> leaf);
        code = new ByOffset<>(leaves.stream().filter(Leaf::isCode).toList(), Leaf::offset, Leaf::text);
        content = new ByOffset<>(
                leaves.stream().filter(leaf -> leaf.kind() != Leaf.Kind.SPACE).toList(), Leaf::offset, Leaf::essence);
    }

    String text(int start, int end) {
        return text.substring(start, end);
    }

    List<Leaf> between(int start, int end) {
        return all.between(start, end);
    }

    List<String> code(int start, int end) {
        return code.between(start, end);
    }

    List<String> content(int start, int end) {
        return content.between(start, end);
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
