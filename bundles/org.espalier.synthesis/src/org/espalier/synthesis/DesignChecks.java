package org.espalier.synthesis;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.Problem;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Arguments;
import org.espalier.lang.structure.Reach;
import org.espalier.lang.structure.Wording;
import org.espalier.model.devs.CoupledModel;
import org.espalier.model.devs.Instantiation;
import org.espalier.model.devs.Model;
import org.espalier.model.experiments.Experiment;
import org.espalier.model.experiments.ModelTest;
import org.espalier.model.experiments.Study;
import org.espalier.model.expressions.Declaration;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.ses.Pruning;
import org.espalier.model.ses.Ses;
import org.espalier.model.ses.Specialization;
import org.espalier.model.ses.Variant;
import org.espalier.synthesis.evaluation.Environment;
import org.espalier.synthesis.evaluation.Evaluator;
import org.espalier.synthesis.logic.Choice;
import org.espalier.synthesis.logic.Condition;

/** The problems that need the solver: conflicts, dead variants, and prunings that are used but cannot run. */
public final class DesignChecks {
    private final ModelBase base;
    private final Map<Model, Optional<DesignSpace>> spaces = new HashMap<>();
    private final Set<Problem> found = new LinkedHashSet<>();

    private DesignChecks(ModelBase base) {
        this.base = base;
    }

    /** All problems of all files. */
    public static List<Problem> problems(ModelBase base) {
        DesignChecks checks = new DesignChecks(base);
        return base.sources().stream()
                .flatMap(source -> checks.problemsOf(source).stream())
                .distinct()
                .toList();
    }

    /** All problems of one file, in text order: those that the model base finds, and those that need the solver. */
    public static List<Problem> problems(ModelBase base, SourceText source) {
        return new DesignChecks(base).problemsOf(source);
    }

    /** The solver's errors in what some declarations use. An experiment's own depend on its arguments, and are left out. */
    public static List<Problem> errorsBelow(ModelBase base, List<? extends Declaration> users) {
        DesignChecks checks = new DesignChecks(base);
        Reach.of(users).stream()
                .filter(used -> isConcerned(used) && !(used instanceof Experiment))
                .forEach(checks::check);
        return List.copyOf(checks.found);
    }

    private List<Problem> problemsOf(SourceText source) {
        List<Problem> own = base.problems(source);
        if (own.stream().anyMatch(Problem::isError)) {
            return own;
        }
        found.clear();
        found.addAll(own);
        List<Declaration> concerned = base.file(source).stream()
                .flatMap(file -> file.getDeclarations().stream())
                .filter(DesignChecks::isConcerned)
                .toList();
        if (!concerned.isEmpty() && canWorkOut(base, concerned)) {
            concerned.forEach(this::check);
            EcoreUtil2.typeSelect(concerned, Ses.class).stream()
                    .filter(this::isSound)
                    .forEach(this::warnOfDeadVariants);
        }
        return found.stream().sorted(Comparator.comparingInt(Problem::offset)).toList();
    }

    private static boolean isConcerned(Declaration declaration) {
        return declaration instanceof Ses
                || declaration instanceof Pruning
                || declaration instanceof Study
                || declaration instanceof CoupledModel
                        && !usesOfPrunings(declaration).isEmpty();
    }

    private static List<Instantiation> usesOfPrunings(Declaration declaration) {
        return Ancestors.within(declaration, Instantiation.class).stream()
                .filter(use -> use.getTarget() instanceof Pruning && !(use.eContainer() instanceof Experiment))
                .toList();
    }

    /** Working out designs takes types and links for granted, so no file that it may come to can have an error. */
    public static boolean canWorkOut(ModelBase base, List<? extends Declaration> declarations) {
        Set<String> files =
                Reach.of(declarations).stream().map(base::sourceName).collect(Collectors.toSet());
        return base.sources().stream()
                .filter(source -> files.contains(source.name()))
                .allMatch(source -> base.problems(source).stream().noneMatch(Problem::isError));
    }

    private void check(Declaration declaration) {
        try {
            if (declaration instanceof Ses || declaration instanceof Pruning) {
                checkFamily((Model) declaration);
            } else if (declaration instanceof Experiment experiment
                    && isSound(experiment.getSubject().getTarget())) {
                checkExperiment(experiment);
            } else if (declaration instanceof ModelTest test) {
                RunTerms.of(test, Evaluator.ofAllDesigns(), Environment.EMPTY);
            }
            usesOfPrunings(declaration).forEach(this::checkUse);
        } catch (SynthesisException e) {
            // What a structure in another file gets wrong only under this file's decisions is shown here.
            boolean here = e.element().eResource() == declaration.eResource();
            String place = base.sourceName(e.element()) + ":" + Sources.lineOf(e.element());
            report(
                    here ? e.element() : declaration,
                    Problem.Severity.ERROR,
                    e.getMessage() + (here ? "" : " (" + place + ")"));
        }
    }

    private void checkFamily(Model family) {
        if (family instanceof Pruning pruning && !isSound(pruning.getBase())) {
            return;
        }
        DesignSpace space = spaces.getOrDefault(family, Optional.empty()).orElseGet(() -> DesignSpace.of(family));
        spaces.put(family, Optional.of(space));
        if (space.count().signum() == 0) {
            throw space.explainEmptiness(base);
        }
    }

    private void checkExperiment(Experiment experiment) {
        boolean needsArguments = experiment.getParameters().stream()
                .anyMatch(parameter -> parameter.getValue() == null && !Plan.isSetByClause(parameter, experiment));
        if (!needsArguments) {
            Plan.verified(DesignSpace.of(experiment, Map.of()), base);
        }
    }

    private void checkUse(Instantiation use) {
        Pruning pruning = (Pruning) use.getTarget();
        if (isSound(pruning)) {
            DesignSpace space = spaces.get(pruning).orElseThrow();
            space.runnableDesign(use);
            Arguments.of(use, pruning).forEach((variable, value) -> {
                if (space.tree().isShapedBy(variable)) {
                    throw new SynthesisException(
                            value,
                            "choices or rules depend on " + Wording.quoted(variable)
                                    + ", so only a pruning can set it");
                }
            });
        }
    }

    /** What is wrong with a structure or a pruning is reported there, and not again at each use. */
    private boolean isSound(NamedElement subject) {
        if (!(subject instanceof Ses || subject instanceof Pruning)) {
            return true;
        }
        return spaces.computeIfAbsent((Model) subject, family -> {
                    try {
                        return Optional.of(DesignSpace.of(family));
                    } catch (SynthesisException e) {
                        return Optional.empty();
                    }
                })
                .filter(space -> space.count().signum() > 0)
                .isPresent();
    }

    private void warnOfDeadVariants(Ses ses) {
        DesignSpace space = spaces.get(ses).orElseThrow();
        Map<EObject, List<Choice>> copies = space.choices().stream().collect(Collectors.groupingBy(Choice::source));
        for (Specialization specialization : Ancestors.within(ses, Specialization.class)) {
            List<Choice> choices = copies.getOrDefault(specialization, List.of());
            BitSet possible = new BitSet();
            choices.forEach(choice -> space.graph().possibleCodes(choice).forEach(possible::set));
            List<Variant> variants = specialization.getVariants();
            // The variants of an entity that is dead itself would only repeat that.
            if (possible.get(0, variants.size()).isEmpty()) {
                continue;
            }
            IntStream.range(0, variants.size())
                    .filter(code -> !possible.get(code))
                    .forEach(code -> {
                        Conflict conflict = space.conflictWith(Condition.any(choices.stream()
                                        .map(choice -> choice.is(code))
                                        .toList()))
                                .orElseThrow();
                        report(
                                variants.get(code),
                                Problem.Severity.WARNING,
                                "no pruning can select "
                                        + Wording.quoted(variants.get(code).getEntity()) + ", because of "
                                        + conflict.describe(base, ses));
                    });
        }
    }

    private void report(EObject element, Problem.Severity severity, String message) {
        found.add(Sources.problem(base, element, severity, message));
    }
}
