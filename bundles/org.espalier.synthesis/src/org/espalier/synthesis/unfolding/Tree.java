package org.espalier.synthesis.unfolding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.espalier.lang.structure.Arguments;
import org.espalier.lang.structure.Entities;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Typing;
import org.espalier.model.devs.Instantiation;
import org.espalier.model.devs.Model;
import org.espalier.model.experiments.Clause;
import org.espalier.model.experiments.Experiment;
import org.espalier.model.experiments.Factor;
import org.espalier.model.experiments.Fixture;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.expressions.TypeParameter;
import org.espalier.model.ses.Entity;
import org.espalier.model.ses.Pruning;
import org.espalier.model.ses.Rule;
import org.espalier.synthesis.evaluation.Cases;
import org.espalier.synthesis.evaluation.Environment;
import org.espalier.synthesis.evaluation.Evaluator;
import org.espalier.synthesis.evaluation.Fault;
import org.espalier.synthesis.logic.Choice;
import org.espalier.synthesis.logic.Condition;
import org.espalier.synthesis.values.Value;

/** A structure, a pruning or an experiment's subject, unfolded into all the parts that its designs can have. */
public final class Tree {
    private final Evaluator evaluator = Evaluator.ofAllDesigns();
    private final Part root = new Part(Address.ROOT, Condition.TRUE, Optional.empty());
    private final Ledger ledger;
    private final Settings settings;
    private final Unfolder unfolder;

    private Tree(Model subject, Map<TypeParameter, Type> typeArguments) {
        ledger = new Ledger(typeArguments);
        settings = new Settings(ledger, evaluator, root);
        unfolder = new Unfolder(ledger, evaluator, settings);
        if (subject instanceof Pruning last) {
            Entities.refined(last)
                    .forEach(pruning -> pruning.getDecisions().forEach(decision -> settings.add(decision, pruning)));
        }
    }

    /** Of a structure or a pruning. */
    public static Tree of(Model subject) {
        Tree tree = new Tree(subject, Map.of());
        tree.grow(subject);
        return tree;
    }

    /** Takes values for the experiment's own parameters, in place of their defaults. */
    public static Tree of(Experiment experiment, Map<Parameter, Value> arguments) {
        Instantiation instance = experiment.getSubject();
        Model subject = (Model) instance.getTarget();
        Tree tree = new Tree(subject, Typing.of(instance).modelArguments(instance));
        tree.addClauses(experiment, arguments);
        tree.unfolder.declare(tree.root, experiment.getParameters());
        tree.grow(subject);
        return tree;
    }

    public Part root() {
        return root;
    }

    public Ledger ledger() {
        return ledger;
    }

    public List<Fault> faults() {
        return evaluator.faults();
    }

    public List<Axis> axes() {
        return settings.axes();
    }

    /** Whether a factor decides a choice, or is that choice. */
    public boolean isVaried(Choice choice) {
        return choice.source() instanceof Factor || settings.isVaried(choice);
    }

    /** Whether the choices or the rules depend on one of the root's variables. */
    public boolean isShapedBy(Parameter variable) {
        return root.variables.get(variable.getName()).shapesDesigns();
    }

    /** The root's variables that nothing gives a value. */
    public List<Parameter> unsetVariables() {
        return root.variables.values().stream()
                .filter(variable -> !variable.isGiven())
                .map(Attribute::declaration)
                .filter(Arguments::isRequired)
                .toList();
    }

    /** For each entity that may end up as a leaf without a model, the condition that it does. */
    public Map<Entity, Condition> unboundLeaves() {
        Map<Entity, List<Condition>> leaves = new LinkedHashMap<>();
        for (Part part : unfolder.parts) {
            Condition hasBehavior = Condition.any(part.forms.keySet().stream()
                    .filter(form -> form.entity().getBinding() != null
                            || !form.entity().getAspects().isEmpty())
                    .map(part.forms::get)
                    .toList());
            part.forms.forEach((form, picked) -> {
                Entity entity = form.entity();
                if (entity.getSpecializations().isEmpty()
                        && entity.getBinding() == null
                        && entity.getAspects().isEmpty()) {
                    leaves.computeIfAbsent(entity, unused -> new ArrayList<>()).add(picked.and(hasBehavior.not()));
                }
            });
        }
        Map<Entity, Condition> joined = new LinkedHashMap<>();
        leaves.forEach((entity, conditions) -> joined.put(entity, Condition.any(conditions)));
        return joined;
    }

    /** What the evaluator's design gives to variables without a domain, by path. */
    public Map<String, Value> givenValues(Evaluator design) {
        Map<String, Value> values = new LinkedHashMap<>();
        settings.givenVariables()
                .forEach(variable -> design.valueOf(variable, variable.declaration())
                        .cases()
                        .certain()
                        .ifPresent(value -> values.put(variable.address().toString(), value)));
        return values;
    }

    /** What the evaluator's design gives to parameters of the models inside it, by pattern, the most specific first. */
    public Map<String, Value> innerValues(Evaluator design) {
        Map<String, Value> values = new LinkedHashMap<>();
        settings.innerParameters().stream()
                .sorted(Comparator.comparingLong(demand ->
                        demand.path().steps().stream().filter(Address.Step::all).count()))
                .forEach(demand -> demand.value()
                        .evaluate(design)
                        .cases()
                        .certain()
                        .ifPresent(value -> values.put(demand.path().toString(), value)));
        return values;
    }

    private void addClauses(Experiment experiment, Map<Parameter, Value> arguments) {
        Environment at = Environment.of(root, Condition.TRUE);
        Instantiation instance = experiment.getSubject();
        arguments.forEach(
                (parameter, value) -> settings.add(parameter, unused -> Cases.of(value), parameter, experiment));
        Arguments.of(instance, (Model) instance.getTarget())
                .forEach((parameter, value) -> settings.add(
                        parameter,
                        own -> own.evaluate(value, ledger.typeOf(parameter), at),
                        value.eContainer(),
                        experiment));
        for (Clause clause : experiment.getClauses()) {
            if (clause instanceof Factor factor) {
                settings.add(factor, experiment);
            } else if (clause instanceof Fixture fixture) {
                settings.add(fixture.getDecision(), experiment);
            }
        }
    }

    private void grow(Model subject) {
        Entities.behind(subject)
                .ifPresentOrElse(
                        entity -> unfolder.unfold(root, entity, Map.of()),
                        () -> unfolder.declare(root, subject.getParameters()));
        for (Part part : unfolder.parts) {
            part.forms.forEach(
                    (form, picked) -> Entities.rulesOf(form.entity()).forEach(rule -> apply(rule, part, picked)));
        }
        settings.finish();
    }

    /** A design in which the rule cannot be worked out stays, so that the fault is reported rather than hidden. */
    private void apply(Rule rule, Part part, Condition picked) {
        int before = faults().size();
        Condition holds = evaluator.truth(rule.getCondition(), Environment.of(part, picked));
        Condition fails = Condition.any(faults().subList(before, faults().size()).stream()
                .map(Fault::condition)
                .toList());
        ledger.require(rule, part.address(), picked.implies(holds).or(fails));
    }
}
