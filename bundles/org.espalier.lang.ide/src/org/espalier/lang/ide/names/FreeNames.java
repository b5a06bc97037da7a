package org.espalier.lang.ide.names;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.espalier.lang.ide.text.Words;
import org.espalier.lang.structure.Ancestors;
import org.espalier.model.expressions.Declaration;
import org.espalier.model.expressions.NamedElement;

/** Proposes names for new elements. */
public final class FreeNames {
    private FreeNames() {}

    /** The wish, with a number if it is reserved or something in the declaration around an element has it. */
    public static String within(EObject element, String wish) {
        Set<String> taken = new HashSet<>();
        Ancestors.within(Ancestors.nearest(element, Declaration.class).orElseThrow(), NamedElement.class)
                .forEach(named -> taken.add(named.getName()));
        return avoiding(taken::contains, wish);
    }

    public static String avoiding(Predicate<String> isTaken, String wish) {
        String name = wish;
        for (int number = 2; isTaken.test(name) || !Words.isName(name); number++) {
            name = wish + number;
        }
        return name;
    }

    /** A name for a component of a model: the model's, with a small first letter. */
    public static String forComponent(EObject whole, String model) {
        int second = model.offsetByCodePoints(0, 1);
        return within(whole, model.substring(0, second).toLowerCase(Locale.ROOT) + model.substring(second));
    }
}
