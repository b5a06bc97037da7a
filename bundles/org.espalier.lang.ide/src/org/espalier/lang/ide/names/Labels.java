package org.espalier.lang.ide.names;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.espalier.lang.structure.Paths;
import org.espalier.lang.types.Parts;
import org.espalier.lang.types.Type;
import org.espalier.model.devs.Component;
import org.espalier.model.experiments.Factor;
import org.espalier.model.expressions.BinaryExpression;
import org.espalier.model.expressions.BraceLiteral;
import org.espalier.model.expressions.Entry;
import org.espalier.model.expressions.Invocation;
import org.espalier.model.expressions.ListLiteral;
import org.espalier.model.expressions.NameExpression;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.ses.Decision;
import org.espalier.model.ses.PartPath;

/**
 * A label, such as a variant or a phase in a rule, is linked by its name alone to the first of that name in the whole
 * design. What it is compared with, or decides, tells which are really meant.
 */
final class Labels {
    private Labels() {}

    /** The labels that may stand in place of a name; nothing where no label is asked for. */
    static Optional<List<NamedElement>> optionsFor(EObject name) {
        if (!(name instanceof NameExpression)) {
            return Optional.empty();
        }
        if (name.eContainer() instanceof BinaryExpression comparison
                && comparison.getRight() == name
                && comparison.getLeft() instanceof Invocation subject) {
            return options(subject.getTarget(), () -> Parts.before(subject));
        }
        EObject holder = name.eContainer();
        while (holder instanceof ListLiteral || holder instanceof BraceLiteral || holder instanceof Entry) {
            holder = holder.eContainer();
        }
        PartPath path = holder instanceof Decision decision
                ? decision.getPath()
                : holder instanceof Factor factor ? factor.getPath() : null;
        return Optional.ofNullable(path)
                .map(Paths::last)
                .flatMap(step -> options(step.getTarget(), () -> Parts.before(step)));
    }

    /** The options that have the name of the label that was linked. */
    static List<NamedElement> meantBy(EObject name, NamedElement linked) {
        if (!Parts.isLabelled(linked)) {
            return List.of();
        }
        return optionsFor(name).stream()
                .flatMap(List::stream)
                .filter(option -> linked.getName().equals(option.getName()))
                .toList();
    }

    private static Optional<List<NamedElement>> options(NamedElement member, Supplier<Type> part) {
        boolean labelled = !member.eIsProxy()
                && Parts.isMember(member)
                && (member instanceof Component || Parts.isLabelled(member));
        return labelled ? Optional.of(Parts.labelsOf(member, part.get())) : Optional.empty();
    }
}
