package org.espalier.lang.ide.names;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.Function;
import org.espalier.model.expressions.NamedElement;

/** The first part of an element as it is written, on one line. This follows no link. */
public final class Headers {
    private static final int LONGEST = 160;

    private Headers() {}

    /** All but the body. */
    public static String of(EObject element) {
        return from(element, 0);
    }

    /** What follows the name, such as the parameters or the type. */
    public static String afterName(NamedElement element) {
        return from(element, Mention.declaring(element).end());
    }

    private static String from(EObject element, int offset) {
        StringBuilder text = new StringBuilder();
        for (ILeafNode leaf : NodeModelUtils.findActualNodeFor(element).getLeafNodes()) {
            if (opensBody(leaf, element) || text.length() > LONGEST) {
                break;
            }
            if (leaf.getOffset() >= offset) {
                text.append(leaf.isHidden() ? " " : leaf.getText());
                dropDoubleSpace(text);
            }
        }
        String header = offset == 0
                ? text.toString().strip().replaceFirst("^native ", "")
                : text.toString().stripTrailing();
        return text.length() > LONGEST ? header + "…" : header;
    }

    private static void dropDoubleSpace(StringBuilder text) {
        int last = text.length() - 1;
        if (last > 0 && text.charAt(last) == ' ' && " (".indexOf(text.charAt(last - 1)) >= 0) {
            text.setLength(last);
        }
    }

    private static boolean opensBody(ILeafNode leaf, EObject element) {
        if (!(leaf.getGrammarElement() instanceof Keyword keyword)) {
            return false;
        }
        return switch (keyword.getValue()) {
            case "{" -> !(leaf.getSemanticElement() instanceof Expression);
            case "=" -> element instanceof Function && leaf.getSemanticElement() == element;
            default -> false;
        };
    }
}
