package org.espalier.lang.structure;

import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.resource.XtextResource;

/**
 * Something that is worked out once for an element, and kept until the element's file is linked anew. It may follow
 * links, but must not depend on types, which may be asked for while they are still being worked out.
 *
 * @param <E> the sort of element
 * @param <T> what is worked out
 */
public record Memo<E extends EObject, T>(Function<E, T> work) {
    public T of(E element) {
        return element.eResource() instanceof XtextResource file
                ? file.getCache().get(Map.entry(this, element), file, () -> work.apply(element))
                : work.apply(element);
    }
}
