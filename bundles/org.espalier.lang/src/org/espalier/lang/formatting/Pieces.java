package org.espalier.lang.formatting;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.espalier.lang.syntax.Blocks;

/** Flattens a parse tree without errors into the pieces to lay out. */
final class Pieces {

    static final Pattern LINE_BREAK = Pattern.compile("\r\n|\r|\n");

    private final String text;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Comment> comments = new ArrayList<>();
    private String space = "";

    private Pieces(String text) {
        this.text = text;
    }

    /** The tokens in order, and last an empty piece that carries the comments at the end of the file. */
    static List<Piece> of(ICompositeNode root) {
        return new Pieces(root.getText()).read(root);
    }

    private List<Piece> read(ICompositeNode root) {
        boolean beginsItem = true;
        for (INode node : root.getAsTreeIterable()) {
            EObject element = node.getGrammarElement();
            beginsItem |= Blocks.beginsItem(element);
            if (node instanceof ILeafNode leaf && leaf.isHidden()) {
                readHidden(leaf);
            } else if (node instanceof ILeafNode leaf) {
                Role role = Roles.of(element);
                int offset = leaf.getTotalOffset();
                int header = role == Role.BLOCK_OPEN ? headerOf(leaf) : offset;
                pieces.add(new Piece(leaf.getText(), offset, role, takeGap(), beginsItem, header));
                beginsItem = false;
            }
        }
        pieces.add(new Piece("", text.length(), Role.WORD, takeGap(), true, text.length()));
        return pieces;
    }

    private void readHidden(ILeafNode leaf) {
        String hidden = leaf.getText();
        if (!hidden.startsWith("/")) {
            space = hidden;
            return;
        }
        boolean toEndOfLine = hidden.startsWith("//");
        List<String> lines = List.of(LINE_BREAK.split(toEndOfLine ? hidden.stripTrailing() : hidden));
        int column = toEndOfLine && space.length() > 1 ? columnOf(leaf.getTotalOffset()) : 0;
        comments.add(new Comment(lines, takeLineBreaks(), column));
    }

    private Gap takeGap() {
        Gap gap = new Gap(List.copyOf(comments), takeLineBreaks());
        comments.clear();
        return gap;
    }

    private int takeLineBreaks() {
        int count = (int) LINE_BREAK.matcher(space).results().count();
        space = "";
        return count;
    }

    private int columnOf(int offset) {
        int lineStart = offset;
        while (lineStart > 0 && text.charAt(lineStart - 1) != '\n' && text.charAt(lineStart - 1) != '\r') {
            lineStart--;
        }
        return offset - lineStart;
    }

    private static int headerOf(ILeafNode brace) {
        INode owner = brace.getParent();
        while (owner.getOffset() == brace.getOffset() && owner.getParent() != null) {
            owner = owner.getParent();
        }
        return owner.getOffset();
    }
}
