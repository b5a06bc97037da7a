package org.espalier.synthesis.evaluation;

import java.util.List;
import org.espalier.model.expressions.NamedElement;
import org.espalier.synthesis.values.Value;

/** A part of a design, as expressions see it. */
public interface Holder extends Value {
    /** A variable, a choice or a component, by its name. A family of components is a {@link Series}. */
    Outcome member(NamedElement member, Evaluator evaluator);

    /** One member of a family. */
    Cases copy(String family, List<Long> indices, Evaluator evaluator);
}
