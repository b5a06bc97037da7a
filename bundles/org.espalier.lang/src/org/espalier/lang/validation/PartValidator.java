package org.espalier.lang.validation;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.validation.Check;
import org.espalier.lang.prelude.StudyWord;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Components;
import org.espalier.lang.structure.Paths;
import org.espalier.lang.structure.Stage;
import org.espalier.lang.structure.Wording;
import org.espalier.lang.types.Parts;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Type.Kind;
import org.espalier.lang.types.Typing;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.Port;
import org.espalier.model.experiments.Experiment;
import org.espalier.model.experiments.Study;
import org.espalier.model.expressions.BinaryExpression;
import org.espalier.model.expressions.BraceLiteral;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.ExpressionsPackage;
import org.espalier.model.expressions.Invocation;
import org.espalier.model.expressions.ListLiteral;
import org.espalier.model.expressions.NameExpression;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.ses.Aspect;
import org.espalier.model.ses.AttachedVariable;
import org.espalier.model.ses.PartPath;
import org.espalier.model.ses.PathStep;
import org.espalier.model.ses.Pruning;

/** Code and paths that lead into a model: what they can know when, and which labels fit. */
public class PartValidator extends TopicValidator {
    @Check
    public void isKnownAtItsStage(Invocation use) {
        NamedElement member = use.getTarget();
        Optional<Stage> stage = Stage.of(use);
        if (stage.isEmpty() || !Parts.isMember(use.getTarget())) {
            return;
        }
        String name = Wording.quoted(member);
        boolean ofRoot = use instanceof NameExpression;
        if (stage.get() != Stage.DURING_RUN) {
            boolean ofInnerModel =
                    member instanceof Parameter && !(member instanceof AttachedVariable) && !isOfSubject(member, use);
            if (!stage.get().knows(member) || ofInnerModel) {
                error(name + " is only known during a run", ExpressionsPackage.Literals.INVOCATION__TARGET);
            }
        } else if (!stage.get().knows(member)
                && !(ofRoot
                        && member instanceof AttachedVariable
                        && Ancestors.nearest(use, Experiment.class).isPresent())) {
            error(
                    name + " belongs to the design, not to the running model; a formula can use it",
                    ExpressionsPackage.Literals.INVOCATION__TARGET);
        }
    }

    @Check
    public void onlyAsksForPresence(NameExpression name) {
        boolean aboutPresence = name.getTarget() instanceof Component || Parts.isLabelled(name.getTarget());
        if (aboutPresence
                && Ancestors.nearest(name, Aspect.class).isPresent()
                && Components.presenceTestedBy(name.eContainer()).isEmpty()) {
            errorAt(name, "an aspect can only compare an optional component with 'present' or 'absent'");
        }
    }

    @Check
    public void comparesFittingLabels(BinaryExpression comparison) {
        Kind operands = Typing.of(comparison).operandsOf(comparison).kind();
        if (operands == Kind.LABEL) {
            requireLabels(comparison.getLeft(), comparison.getRight());
            requireLabels(comparison.getRight(), comparison.getLeft());
        }
    }

    @Check
    public void namesMembers(PathStep step) {
        if (!Paths.isResolved((PartPath) step.eContainer())) {
            return;
        }
        String name = Wording.quoted(step.getTarget());
        List<Integer> ranks = step.getTarget() instanceof Component component
                ? Parts.namesakes(component, Parts.before(step)).stream()
                        .map(Components::rank)
                        .toList()
                : List.of(0);
        if (ranks.stream()
                .noneMatch(rank ->
                        step.isAll() ? rank > 0 : rank == step.getIndices().size())) {
            String all = ranks.get(0) > 0 ? ", or [*] for all its members" : "";
            errorAt(step, name + " takes " + Wording.count(ranks.get(0), "index", "indices") + all);
        }
    }

    @Check
    public void leadsToSetting(PartPath path) {
        if (!Paths.isResolved(path)) {
            return;
        }
        PathStep last = Paths.last(path);
        NamedElement target = last.getTarget();
        Type part = Parts.before(last);
        if (Paths.leadsToPort(path)) {
            checkPort(last, part);
        } else if (target instanceof Component component
                && Parts.namesakes(component, part).stream().noneMatch(Component::isOptional)) {
            errorAt(last, Wording.quoted(target) + " is not optional; go on to one of its choices");
        } else if (Paths.before(last).stream().anyMatch(PartValidator::entersPruning)) {
            errorAt(path, "this leads into a pruning, whose choices are made");
        } else if (target instanceof Parameter
                && !(target instanceof AttachedVariable)
                && Ancestors.nearest(path, Pruning.class).isPresent()) {
            errorAt(
                    last,
                    Wording.quoted(target) + " is a parameter of a model; a pruning sets the variables of entities");
        } else if (Parts.typeOf(path).kind() == Kind.LABEL) {
            EcoreUtil2.typeSelect(path.eContainer().eContents(), Expression.class)
                    .forEach(values -> requireLabels(target, part, values));
        }
    }

    private void checkPort(PathStep step, Type part) {
        Type carried = Parts.typeOf(step.getTarget(), part);
        for (NamedElement member : Parts.membersOf(part)) {
            if (member instanceof Port port
                    && port.getName().equals(step.getTarget().getName())
                    && !Parts.typeOf(port, part).equals(carried)) {
                errorAt(step, Wording.quoted(port) + " may carry " + carried + " or " + Parts.typeOf(port, part));
            }
        }
    }

    private void requireLabels(Expression labelled, Expression labels) {
        if (labelled instanceof Invocation use && Parts.isMember(use.getTarget())) {
            requireLabels(use.getTarget(), Parts.before(use), labels);
        } else if (Typing.of(labelled).typeOf(labelled).kind() == Kind.PART
                && !(labels instanceof NameExpression name
                        && (StudyWord.PRESENT.is(name.getTarget()) || StudyWord.ABSENT.is(name.getTarget())))) {
            errorAt(labels, "a component is 'present' or 'absent'");
        }
    }

    private void requireLabels(NamedElement member, Type part, Expression labels) {
        List<String> fitting = Parts.labelsOf(member, part).stream()
                .map(NamedElement::getName)
                .distinct()
                .toList();
        List<? extends EObject> stated = labels instanceof NameExpression
                ? List.of(labels)
                : Ancestors.within(
                        labels instanceof ListLiteral || labels instanceof BraceLiteral ? labels : null,
                        NameExpression.class);
        for (NameExpression name : EcoreUtil2.typeSelect(List.copyOf(stated), NameExpression.class)) {
            NamedElement label = name.getTarget();
            if (Parts.isLabelled(label) && !Parts.isMember(label) && !fitting.contains(label.getName())) {
                errorAt(
                        name,
                        Wording.quoted(member) + " cannot be " + Wording.quoted(label)
                                + (fitting.isEmpty() ? "" : "; it has " + Wording.list(fitting)));
            }
        }
    }

    private static boolean entersPruning(PathStep step) {
        return Components.modelOf((Component) step.getTarget())
                .filter(Pruning.class::isInstance)
                .isPresent();
    }

    private static boolean isOfSubject(NamedElement parameter, Invocation use) {
        return use instanceof NameExpression
                && Ancestors.nearest(use, Study.class)
                        .filter(study -> study.getSubject().getTarget() == parameter.eContainer())
                        .isPresent();
    }
}
