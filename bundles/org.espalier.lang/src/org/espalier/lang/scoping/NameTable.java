package org.espalier.lang.scoping;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.espalier.lang.structure.Memo;
import org.espalier.model.expressions.NamedElement;

/** Elements by name, in the order in which they were added. A name may stand for several. */
final class NameTable {
    private final Map<String, List<NamedElement>> elements = new LinkedHashMap<>();

    static NameTable of(Iterable<? extends NamedElement> elements) {
        NameTable table = new NameTable();
        elements.forEach(table::add);
        return table;
    }

    /** For elements that count only by their names, so that namesakes are not ambiguous. */
    static NameTable firstOf(Stream<? extends NamedElement> elements) {
        Set<String> names = new HashSet<>();
        return of(elements.filter(element -> names.add(element.getName())).toList());
    }

    /** A table that is made once for each owner, since every reference needs it. */
    static <E extends EObject> Memo<E, NameTable> memo(Function<E, Iterable<? extends NamedElement>> elements) {
        return new Memo<>(owner -> of(elements.apply(owner)));
    }

    void add(NamedElement element) {
        // A file with a syntax error may have elements without a name.
        if (element != null && element.getName() != null) {
            add(element.getName(), element);
        }
    }

    void add(String name, NamedElement element) {
        elements.computeIfAbsent(name, unused -> new ArrayList<>(1)).add(element);
    }

    List<NamedElement> get(String name) {
        return elements.getOrDefault(name, List.of());
    }

    Set<String> names() {
        return elements.keySet();
    }
}
