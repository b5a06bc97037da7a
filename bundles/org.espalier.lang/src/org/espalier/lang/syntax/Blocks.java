package org.espalier.lang.syntax;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;

/**
 * Knows blocks by their shape in the grammar, an opening brace and then a repeated item, so that error recovery and
 * the formatter handle a new rule without being told of it. The file is a block without braces.
 */
public final class Blocks {

    private Blocks() {}

    /** Whether a grammar element is the opening brace of a block, as opposed to that of a set or a map. */
    public static boolean opensBlock(EObject element) {
        if (!(element instanceof Keyword brace && "{".equals(brace.getValue()))) {
            return false;
        }
        List<AbstractElement> later = Sequences.laterSiblings(brace);
        return !later.isEmpty() && GrammarUtil.isMultipleCardinality(later.get(0));
    }

    /** Whether a grammar element stands first in an item of a block. */
    public static boolean beginsItem(EObject element) {
        for (EObject part = element; part instanceof AbstractElement current; part = part.eContainer()) {
            boolean repeats = GrammarUtil.isMultipleCardinality(current);
            AbstractElement previous = previousSibling(current);
            if (repeats && (opensBlock(previous) || isInEntryRule(current))) {
                return true;
            }
            if (previous != null && !(previous instanceof Action)) {
                return false;
            }
        }
        return false;
    }

    private static AbstractElement previousSibling(AbstractElement element) {
        if (element.eContainer() instanceof Group group) {
            int index = group.getElements().indexOf(element);
            return index > 0 ? group.getElements().get(index - 1) : null;
        }
        return null;
    }

    private static boolean isInEntryRule(AbstractElement element) {
        return GrammarUtil.containingRule(element)
                == GrammarUtil.getGrammar(element).getRules().get(0);
    }
}
