package org.espalier.lang.validation;

import com.google.common.collect.Iterables;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.EValidatorRegistrar;
import org.espalier.model.expressions.ExpressionsPackage;
import org.espalier.model.expressions.NamedElement;

/** The base of the validators that {@link AllValidators} gathers. They only see files that parse. */
public abstract class TopicValidator extends AbstractDeclarativeValidator {

    @Override
    public void register(EValidatorRegistrar registrar) {
        // Registered as a part of AllValidators.
    }

    /** Xtext would swallow a null pointer, and a model that was not fully checked would pass. */
    @Override
    protected void handleExceptionDuringValidation(Throwable cause) {
        throw new IllegalStateException(cause);
    }

    protected void errorAtName(NamedElement element, String message) {
        error(message, element, ExpressionsPackage.Literals.NAMED_ELEMENT__NAME);
    }

    protected void warningAtName(NamedElement element, String message) {
        warning(message, element, ExpressionsPackage.Literals.NAMED_ELEMENT__NAME);
    }

    protected void errorAt(EObject element, String message) {
        INode text = NodeModelUtils.findActualNodeFor(element);
        acceptError(message, element, text.getOffset(), text.getLength(), null);
    }

    /** Marks only the word that opens an element, for one that may span many lines. */
    protected void errorAtKeyword(EObject element, String message) {
        INode keyword = firstToken(element);
        acceptError(message, element, keyword.getOffset(), keyword.getLength(), null);
    }

    protected void warningAtKeyword(EObject element, String message) {
        INode keyword = firstToken(element);
        acceptWarning(message, element, keyword.getOffset(), keyword.getLength(), null);
    }

    private static INode firstToken(EObject element) {
        return Iterables.find(NodeModelUtils.findActualNodeFor(element).getLeafNodes(), leaf -> !leaf.isHidden());
    }
}
