package org.espalier.lang.scoping;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashSet;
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

    static IScope of(IScope outer, Iterable<? extends NamedElement> elements) {
        return new TableScope(outer, List.of(NameTable.of(elements)), element -> true);
    }

    static IScope of(Iterable<? extends NamedElement> elements) {
        return of(IScope.NULLSCOPE, elements);
    }

    /** For elements that count only by their names, so that namesakes are not ambiguous. */
    static IScope firstOf(IScope outer, List<? extends NamedElement> elements) {
        Set<String> names = new HashSet<>();
        return of(
                outer,
                elements.stream()
                        .filter(element -> names.add(element.getName()))
                        .toList());
    }

    /** Like {@link #firstOf}, for names that the given scope does not have. */
    static IScope fallingBack(IScope preferred, List<? extends NamedElement> elements) {
        return firstOf(
                preferred,
                elements.stream()
                        .filter(element -> element.getName() != null
                                && Iterables.isEmpty(preferred.getElements(QualifiedName.create(element.getName()))))
                        .toList());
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
        List<NamedElement> found = new ArrayList<>(1);
        for (NameTable table : tables) {
            for (NamedElement element : table.get(name)) {
                if (admitted.test(element) && !found.contains(element)) {
                    found.add(element);
                }
            }
        }
        return found;
    }

    private static String owner(NamedElement element) {
        EObject named = element instanceof Case ? element.eContainer() : element;
        return named instanceof Declaration declaration ? DeclarationIndex.qualifiedName(declaration) : "";
    }
}
