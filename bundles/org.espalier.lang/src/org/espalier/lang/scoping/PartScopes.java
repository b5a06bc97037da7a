package org.espalier.lang.scoping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScope;
import org.espalier.lang.prelude.StudyWord;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Components;
import org.espalier.lang.structure.Paths;
import org.espalier.lang.structure.Stage;
import org.espalier.lang.types.Parts;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Type.Kind;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.Port;
import org.espalier.model.devs.StateVariable;
import org.espalier.model.experiments.Experiment;
import org.espalier.model.experiments.Measure;
import org.espalier.model.experiments.StopCondition;
import org.espalier.model.expressions.MemberExpression;
import org.espalier.model.expressions.NameExpression;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.ses.Aspect;
import org.espalier.model.ses.Decision;
import org.espalier.model.ses.PartPath;
import org.espalier.model.ses.PathStep;

/** The names that lead into a model from a rule, a pruning or a study. */
final class PartScopes {
    private PartScopes() {}

    /** Adds what a plain name can mean at its stage. Variables that the code itself declares come on top of this. */
    static IScope names(NameExpression name, IScope global) {
        Optional<Aspect> aspect = Ancestors.nearest(name, Aspect.class);
        Optional<Stage> stage = Stage.of(name);
        boolean decided = Ancestors.nearest(name, Decision.class).isPresent();
        if (aspect.isEmpty() && stage.isEmpty() && !decided) {
            return global;
        }
        List<NamedElement> labels =
                new ArrayList<>(List.of(StudyWord.PRESENT.declaredFor(name), StudyWord.ABSENT.declaredFor(name)));
        List<? extends NamedElement> members;
        if (aspect.isPresent()) {
            members = Components.visibleIn(aspect.get()).values().stream()
                    .filter(Component::isOptional)
                    .toList();
        } else {
            Type part = Parts.around(name);
            labels.addAll(labelsWithin(part, name));
            members = stage.map(known -> readable(part, known)).orElse(List.of());
        }
        IScope scope = TableScope.firstOf(TableScope.fallingBack(global, labels), members);
        if (stage.isPresent() && seesMeasures(name, stage.get())) {
            scope = TableScope.of(
                    scope,
                    measures(name).stream()
                            .filter(other -> !Ancestors.encloses(other, name))
                            .toList());
        }
        return scope;
    }

    /** Where a label is expected, it comes before every other meaning of its name. */
    static IScope labelsFirst(NameExpression name, Type expected, IScope scope) {
        if (expected.kind() != Kind.LABEL && expected.kind() != Kind.PART) {
            return scope;
        }
        IScope present =
                TableScope.of(scope, List.of(StudyWord.PRESENT.declaredFor(name), StudyWord.ABSENT.declaredFor(name)));
        return expected.kind() == Kind.PART
                ? present
                : TableScope.firstOf(present, labelsWithin(Parts.around(name), name));
    }

    static IScope members(MemberExpression member, Type part) {
        return TableScope.firstOf(
                IScope.NULLSCOPE, readable(part, Stage.of(member).orElse(Stage.BEFORE_RUN)));
    }

    static IScope step(PathStep step) {
        PartPath path = (PartPath) step.eContainer();
        Predicate<NamedElement> admitted = Component.class::isInstance;
        List<NamedElement> members = new ArrayList<>();
        if (step == Paths.last(path)) {
            admitted = Paths.leadsToPort(path)
                    ? Port.class::isInstance
                    : member ->
                            !(member instanceof Port || member instanceof StateVariable || StudyWord.PHASE.is(member));
            if (path.getSteps().size() == 1 && !Paths.leadsToPort(path)) {
                Ancestors.nearest(path, Experiment.class).ifPresent(own -> members.addAll(own.getParameters()));
            }
        }
        Parts.membersOf(Parts.before(step)).stream().filter(admitted).forEach(members::add);
        return TableScope.firstOf(IScope.NULLSCOPE, members);
    }

    static List<Measure> measures(EObject element) {
        return Ancestors.nearest(element, Experiment.class)
                .map(experiment -> EcoreUtil2.typeSelect(experiment.getClauses(), Measure.class))
                .orElse(List.of());
    }

    private static boolean seesMeasures(NameExpression name, Stage stage) {
        return stage == Stage.AFTER_RUN
                || Ancestors.nearest(name, StopCondition.class).isPresent();
    }

    /** What the stage cannot know comes last rather than not at all, so that the validator can explain. */
    private static List<NamedElement> readable(Type part, Stage stage) {
        return Parts.membersOf(part).stream()
                .filter(member -> !(member instanceof Port))
                .sorted(Comparator.comparing(member -> !stage.knows(member)))
                .toList();
    }

    private static List<NamedElement> labelsWithin(Type part, EObject context) {
        return ((XtextResource) context.eResource())
                .getCache()
                .get(List.of(PartScopes.class, part), context.eResource(), () -> Parts.labelsWithin(part));
    }
}
