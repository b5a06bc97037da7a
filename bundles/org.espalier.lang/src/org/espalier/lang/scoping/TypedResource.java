package org.espalier.lang.scoping;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.diagnostics.DiagnosticMessage;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.util.Triple;
import org.espalier.lang.syntax.SyntaxCheckedResource;
import org.espalier.lang.types.Typing;
import org.espalier.model.devs.Endpoint;
import org.espalier.model.devs.Instantiation;
import org.espalier.model.expressions.Argument;
import org.espalier.model.expressions.CasePattern;
import org.espalier.model.expressions.Invocation;
import org.espalier.model.ses.PathStep;

/**
 * Links names in expressions in the order in which the type checker meets them. The meaning of {@code x.size}
 * depends on the type of {@code x}, so a link made out of order would start a check that runs into that same link.
 */
public class TypedResource extends SyntaxCheckedResource {

    @Override
    protected EObject getEObject(String uriFragment, Triple<EObject, EReference, INode> link) {
        EObject source = link.getFirst();
        boolean typed = source instanceof Invocation && !(source instanceof Instantiation);
        if (typed
                || source instanceof Argument
                || source instanceof CasePattern
                || source instanceof PathStep
                || source instanceof Endpoint) {
            Typing.of(source).checkUnitOf(source);
        }
        return super.getEObject(uriFragment, link);
    }

    /** Xtext would first compare it with all the others. {@code ModelBase} drops repeated ones. */
    @Override
    protected void createAndAddDiagnostic(Triple<EObject, EReference, INode> link) {
        DiagnosticMessage message = createDiagnosticMessage(link);
        if (message != null) {
            getErrors().add(createDiagnostic(link, message));
        }
    }

    /** A link that failed is never tried again, so there is nothing to remove, and wording a message is costly. */
    @Override
    protected void removeDiagnostic(Triple<EObject, EReference, INode> link) {
        // Nothing to do.
    }
}
