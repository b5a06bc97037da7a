package org.espalier.synthesis;

import org.eclipse.emf.ecore.EObject;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.Problem;

/** An error that only working out the designs reveals, with the element that is to blame. */
public final class SynthesisException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient EObject element;

    public SynthesisException(EObject element, String message) {
        super(message);
        this.element = element;
    }

    public EObject element() {
        return element;
    }

    public Problem toProblem(ModelBase base) {
        return Sources.problem(base, element, Problem.Severity.ERROR, getMessage());
    }
}
