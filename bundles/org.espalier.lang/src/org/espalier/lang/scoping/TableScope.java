package org.espalier.lang.scoping;

import com.google.common.collect.Iterables;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.impl.AbstractScope;
import org.espalier.model.expressions.Case;
import org.espalier.model.expressions.Declaration;
import org.espalier.model.expressions.NamedElement;

/** One level of names, which hides the levels outside it. An ambiguous name resolves to nothing. */
class TableScope extends AbstractScope {
    private final List<NameTable> tables;
    private final Predicate<NamedElement> admitted;

    TableScope(IScope outer, List<NameTable> tables, Predicate<NamedElement> admitted) {
        super(outer, false);
        this.tables = tables;
        this.admitted = admitted;
    }

    static IScope of(IScope outer, NameTable table) {
        return new TableScope(outer, List.of(table), element -> true);
    }

    static IScope of(NameTable table) {
        return of(IScope.NULLSCOPE, table);
    }

    static IScope of(IScope outer, Iterable<? extends NamedElement> elements) {
        return of(outer, NameTable.of(elements));
    }

    static IScope of(Iterable<? extends NamedElement> elements) {
        return of(IScope.NULLSCOPE, elements);
    }

    /** Adds the names that a scope does not have. */
    static IScope fallingBack(IScope preferred, NameTable table) {
        return new TableScope(
                preferred,
                List.of(table),
                element -> Iterables.isEmpty(preferred.getElements(QualifiedName.create(element.getName()))));
    }

    @Override
    public IEObjectDescription getSingleElement(QualifiedName name) {
        List<NamedElement> found = find(name.toString());
        if (found.isEmpty()) {
            return getParent().getSingleElement(name);
        }
        // Namesakes with one owner are duplicates, which are reported where they are declared.
        boolean ambiguous = found.stream().map(TableScope::owner).distinct().count() > 1;
        return ambiguous ? null : EObjectDescription.create(name, found.get(0));
    }

    @Override
    protected Iterable<IEObjectDescription> getLocalElementsByName(QualifiedName name) {
        return describe(name.toString()).toList();
    }

    @Override
    protected Iterable<IEObjectDescription> getAllLocalElements() {
        return tables.stream()
                .flatMap(table -> table.names().stream())
                .distinct()
                .flatMap(this::describe)
                .toList();
    }

    private Stream<IEObjectDescription> describe(String name) {
        QualifiedName segments = QualifiedName.create(name.split("\\."));
        return find(name).stream().map(element -> EObjectDescription.create(segments, element));
    }

    private List<NamedElement> find(String name) {
        Set<NamedElement> found = new LinkedHashSet<>();
        for (NameTable table : tables) {
            for (NamedElement element : table.get(name)) {
                if (admitted.test(element)) {
                    found.add(element);
                }
            }
        }
        return List.copyOf(found);
    }

    private static String owner(NamedElement element) {
        EObject named = element instanceof Case ? element.eContainer() : element;
        return named instanceof Declaration declaration ? DeclarationIndex.qualifiedName(declaration) : "";
    }
}
