package org.espalier.lang.structure;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.espalier.model.architectures.Architecture;
import org.espalier.model.devs.StructureHandler;
import org.espalier.model.expressions.Declaration;
import org.espalier.model.fuzzy.RuleBase;
import org.espalier.model.ses.Entity;

/** What declarations rest on. */
public final class Reach {
    private Reach() {}

    /** The given top-level declarations and all that they name, however indirectly, in a repeatable order. */
    public static Set<Declaration> of(List<? extends Declaration> roots) {
        Set<Declaration> reached = new LinkedHashSet<>(roots);
        Deque<Declaration> pending = new ArrayDeque<>(roots);
        while (!pending.isEmpty()) {
            Ancestors.within(pending.remove(), EObject.class).stream()
                    .flatMap(Reach::namedBy)
                    .filter(target -> !target.eIsProxy())
                    .flatMap(target -> Ancestors.nearest(target, Declaration.class).stream())
                    .map(declaration ->
                            declaration instanceof Entity entity ? Entities.structureOf(entity) : declaration)
                    .filter(reached::add)
                    .forEach(pending::add);
        }
        return reached;
    }

    private static Stream<? extends EObject> namedBy(EObject element) {
        if (element instanceof RuleBase base) {
            return Stream.of(false, true).flatMap(atomic -> RuleBases.controllerOf(base, atomic).stream());
        }
        return element instanceof Architecture architecture
                ? Architectures.machineOf(architecture).stream()
                : element.eCrossReferences().stream();
    }

    /** Whether any model that a declaration uses can add or remove components during a run. */
    public static boolean changesStructure(Declaration root) {
        return of(List.of(root)).stream()
                .anyMatch(declaration ->
                        !Ancestors.within(declaration, StructureHandler.class).isEmpty());
    }
}
