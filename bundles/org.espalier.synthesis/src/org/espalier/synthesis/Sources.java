package org.espalier.synthesis;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.Problem;
import org.espalier.model.expressions.ExpressionsPackage;
import org.espalier.model.expressions.NamedElement;

/** Where elements stand, and how they are written. */
public final class Sources {
    private Sources() {}

    /** The text of an element on one line, without comments. */
    public static String textOf(EObject element) {
        return NodeModelUtils.getTokenText(NodeModelUtils.findActualNodeFor(element));
    }

    public static int lineOf(EObject element) {
        return NodeModelUtils.findActualNodeFor(element).getStartLine();
    }

    /** Marks an element, or only its name if it has one. */
    public static Problem problem(ModelBase base, EObject element, Problem.Severity severity, String message) {
        INode node = element instanceof NamedElement
                ? NodeModelUtils.findNodesForFeature(element, ExpressionsPackage.Literals.NAMED_ELEMENT__NAME)
                        .get(0)
                : NodeModelUtils.findActualNodeFor(element);
        return base.problem(element, node, severity, message);
    }
}
