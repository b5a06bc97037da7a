package org.espalier.lang.scoping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.scoping.IScope;
import org.espalier.lang.prelude.StudyWord;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Components;
import org.espalier.lang.structure.Memo;
import org.espalier.lang.structure.Paths;
import org.espalier.lang.structure.Stage;
import org.espalier.lang.types.Parts;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Type.Kind;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.DevsFile;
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
    /** The tables of the parts that a file looks into. */
    private static final Memo<DevsFile, Map<Type, NameTable>> LABELS = new Memo<>(file -> new HashMap<>());

    private static final Memo<DevsFile, Map<Map.Entry<Type, Stage>, NameTable>> READABLE =
            new Memo<>(file -> new HashMap<>());
    private static final Memo<Aspect, NameTable> OPTIONAL = new Memo<>(aspect ->
            NameTable.firstOf(Components.visibleIn(aspect).values().stream().filter(Component::isOptional)));

    private PartScopes() {}

    /** Adds what a plain name can mean at its stage. Variables that the code itself declares come on top of this. */
    static IScope names(NameExpression name, IScope global) {
        Optional<Aspect> aspect = Ancestors.nearest(name, Aspect.class);
        Optional<Stage> stage = Stage.of(name);
        boolean decided = Ancestors.nearest(name, Decision.class).isPresent();
        if (aspect.isEmpty() && stage.isEmpty() && !decided) {
            return global;
        }
        IScope scope = TableScope.fallingBack(global, presenceWords(name));
        if (aspect.isPresent()) {
            scope = TableScope.of(scope, OPTIONAL.of(aspect.get()));
        } else {
            Type part = Parts.around(name);
            scope = TableScope.fallingBack(scope, labelsWithin(part, name));
            scope = stage.isPresent() ? TableScope.of(scope, readable(part, stage.get(), name)) : scope;
        }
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
        IScope present = TableScope.of(scope, presenceWords(name));
        return expected.kind() == Kind.PART ? present : TableScope.of(present, labelsWithin(Parts.around(name), name));
    }

    static IScope members(MemberExpression member, Type part) {
        return TableScope.of(readable(part, Stage.of(member).orElse(Stage.BEFORE_RUN), member));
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
        return TableScope.of(NameTable.firstOf(members.stream()));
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
    private static NameTable readable(Type part, Stage stage, EObject context) {
        return READABLE.of(Ancestors.fileOf(context))
                .computeIfAbsent(
                        Map.entry(part, stage),
                        unused -> NameTable.firstOf(Parts.membersOf(part).stream()
                                .filter(member -> !(member instanceof Port))
                                .sorted(Comparator.comparing(member -> !stage.knows(member)))));
    }

    private static NameTable labelsWithin(Type part, EObject context) {
        // Finding them may link other names, which come back here.
        Map<Type, NameTable> known = LABELS.of(Ancestors.fileOf(context));
        if (!known.containsKey(part)) {
            known.put(part, NameTable.firstOf(Parts.labelsWithin(part).stream()));
        }
        return known.get(part);
    }

    private static NameTable presenceWords(EObject context) {
        return NameTable.of(List.of(StudyWord.PRESENT.declaredFor(context), StudyWord.ABSENT.declaredFor(context)));
    }
}
