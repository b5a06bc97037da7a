package org.espalier.debug.inspection;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.espalier.compiler.debugging.Place;
import org.espalier.compiler.debugging.Site;
import org.espalier.engine.Model;
import org.espalier.lang.structure.Ancestors;
import org.espalier.model.expressions.Function;

/**
 * A level of the stack: a function, a handler, or a component that is only looked at.
 *
 * @param component null where it is not known, as in a function that runs at full speed
 * @param code the part of the model whose names it sees
 */
public record Frame(
        String name, Model component, EObject code, Place place, List<Site.Local> variables, List<?> values) {
    public boolean isFunction() {
        return Ancestors.nearest(code, Function.class).isPresent();
    }

    Frame at(Place other) {
        return new Frame(name, component, code, other, variables, values);
    }
}
