package org.espalier.lang.scoping;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.espalier.model.expressions.NamedElement;

/** Elements by name, in the order in which they were added. A name may stand for several. */
final class NameTable {
    private final Map<String, List<NamedElement>> elements = new LinkedHashMap<>();

    static NameTable of(Iterable<? extends NamedElement> elements) {
        NameTable table = new NameTable();
        elements.forEach(table::add);
        return table;
    }

    void add(NamedElement element) {
        // A file with a syntax error may have elements without a name.
        if (element != null && element.getName() != null) {
            add(element.getName(), element);
        }
    }

    void add(String name, NamedElement element) {
        List<NamedElement> namesakes = elements.computeIfAbsent(name, unused -> new ArrayList<>(1));
        if (!namesakes.contains(element)) {
            namesakes.add(element);
        }
    }

    List<NamedElement> get(String name) {
        return elements.getOrDefault(name, List.of());
    }

    Set<String> names() {
        return elements.keySet();
    }
}
