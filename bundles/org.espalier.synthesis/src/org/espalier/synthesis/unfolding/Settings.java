package org.espalier.synthesis.unfolding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.espalier.lang.structure.Paths;
import org.espalier.lang.structure.Wording;
import org.espalier.lang.types.Parts;
import org.espalier.lang.types.Type;
import org.espalier.model.experiments.Experiment;
import org.espalier.model.experiments.Factor;
import org.espalier.model.expressions.Declaration;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.ses.AttachedVariable;
import org.espalier.model.ses.Decision;
import org.espalier.model.ses.PartPath;
import org.espalier.synthesis.Sources;
import org.espalier.synthesis.SynthesisException;
import org.espalier.synthesis.evaluation.Cases;
import org.espalier.synthesis.evaluation.Definition;
import org.espalier.synthesis.evaluation.Environment;
import org.espalier.synthesis.evaluation.Evaluator;
import org.espalier.synthesis.evaluation.Outcome;
import org.espalier.synthesis.evaluation.Series;
import org.espalier.synthesis.logic.Choice;
import org.espalier.synthesis.logic.Condition;
import org.espalier.synthesis.values.Value;

/** Applies decisions and factors to the choices and variables that unfolding comes across. */
final class Settings {
    private final Demands demands = new Demands();
    private final Map<Demand, List<Target>> targets = new HashMap<>();
    private final Map<Demand, Axis> axes = new LinkedHashMap<>();
    private final List<Attribute> givenVariables = new ArrayList<>();
    private final List<Demand> innerParameters = new ArrayList<>();
    private final Set<String> varied = new HashSet<>();
    private final Ledger ledger;
    private final Evaluator evaluator;
    private final Environment root;

    /** Something that a demand leads to. A variable without a domain just takes the value, so it has none of its own. */
    private record Target(Address address, Condition exists, Optional<Supplier<Cases>> values) {}

    Settings(Ledger ledger, Evaluator evaluator, Part root) {
        this.ledger = ledger;
        this.evaluator = evaluator;
        this.root = Environment.of(root, Condition.TRUE);
    }

    List<Axis> axes() {
        return List.copyOf(axes.values());
    }

    List<Attribute> givenVariables() {
        return givenVariables;
    }

    /** The demands on parameters of the models inside the subject, which only a run can match. */
    List<Demand> innerParameters() {
        return innerParameters;
    }

    boolean isVaried(Choice choice) {
        return varied.contains(choice.path());
    }

    void add(Decision decision, Declaration owner) {
        Type type = Parts.typeOf(decision.getPath());
        Definition value = decision.isAmong()
                ? own -> own.series(decision.getValue(), type, root)
                : own -> own.evaluate(decision.getValue(), type, root);
        add(
                new Demand(decision, owner, Address.of(decision.getPath(), evaluator, root), decision.isAmong(), value),
                decision.getPath());
    }

    void add(Factor factor, Experiment owner) {
        Address path = Address.of(factor.getPath(), evaluator, root);
        int continuous = (int) axes.values().stream().filter(Axis::isContinuous).count();
        Axis axis = new Axis(factor, path, continuous, ledger, root);
        Demand demand = new Demand(factor, owner, path, false, axis);
        axes.put(demand, axis);
        add(demand, factor.getPath());
    }

    /** A value for one of the root's variables that comes from an argument or from the command line. */
    void add(Parameter variable, Definition value, EObject source, Experiment owner) {
        demands.add(new Demand(source, owner, Address.ROOT.then(variable.getName()), false, value));
    }

    void apply(Address address, Choice choice) {
        for (Demand demand : demands.on(address)) {
            note(demand, new Target(address, choice.isMade(), Optional.of(() -> evaluator.valueOf(choice))));
        }
    }

    void apply(Attribute variable) {
        Address address = variable.address();
        List<Demand> found = demands.on(address);
        for (Demand demand : found) {
            if (variable.hasDomain()) {
                note(
                        demand,
                        new Target(
                                address,
                                variable.exists(),
                                Optional.of(() -> evaluator
                                        .valueOf(variable, variable.declaration())
                                        .cases())));
                continue;
            }
            if (variable.isDerived() || demand.among() || demand != found.get(0)) {
                String reason = variable.isDerived()
                        ? "gets its value from an argument or a variant"
                        : demand.among()
                                ? "has no domain to narrow"
                                : "is also set by '"
                                        + Sources.textOf(found.get(0).source()) + "'";
                throw new SynthesisException(demand.source(), "'" + address + "' " + reason);
            }
            variable.give(demand.value());
            givenVariables.add(variable);
            note(demand, new Target(address, variable.exists(), Optional.empty()));
        }
    }

    /** Turns the demands into constraints, now that all they lead to is known. */
    void finish() {
        axes.forEach((demand, axis) -> axis.finish(
                evaluator, offeredTo(demand), innerParameters.contains(demand) ? Condition.TRUE : anyTarget(demand)));
        for (Demand demand : demands.all()) {
            if (!demands.isMatched(demand) && !innerParameters.contains(demand)) {
                throw new SynthesisException(demand.source(), "no design has '" + demand.path() + "'");
            }
            requireOffered(demand);
            for (Target target : targetsOf(demand)) {
                target.values()
                        .ifPresent(values -> ledger.require(
                                demand.source(),
                                target.address(),
                                target.exists().implies(demand.isMetBy(values.get(), evaluator))));
            }
            if (!demand.isExperimental() && !demand.path().isPattern() && targets.containsKey(demand)) {
                ledger.require(demand.source(), demand.path(), anyTarget(demand));
            }
        }
    }

    private void add(Demand demand, PartPath path) {
        NamedElement target = Paths.last(path).getTarget();
        boolean ofRoot = target.eContainer() == demand.owner()
                || path.getSteps().size() == 1
                        && demand.owner() instanceof Experiment experiment
                        && experiment.getSubject().getTarget() == target.eContainer();
        if (target instanceof Parameter && !(target instanceof AttachedVariable) && !ofRoot) {
            if (demand.among()) {
                throw new SynthesisException(demand.source(), "'" + demand.path() + "' has no domain to narrow");
            }
            innerParameters.add(demand);
        }
        demands.add(demand);
    }

    private void note(Demand demand, Target target) {
        targets.computeIfAbsent(demand, unused -> new ArrayList<>()).add(target);
        if (axes.containsKey(demand)) {
            varied.add(target.address().toString());
        }
    }

    private void requireOffered(Demand demand) {
        Set<Value> offered = offeredTo(demand);
        if (offered.isEmpty()) {
            return;
        }
        Outcome wanted = demand.value().evaluate(evaluator);
        for (Value value : demand.among()
                ? Series.of(wanted).offers().keySet()
                : wanted.cases().byValue().keySet()) {
            if (!offered.contains(value)) {
                throw new SynthesisException(
                        demand.source(),
                        "'" + demand.path() + "' cannot be " + value.source() + "; it has "
                                + Wording.list(
                                        offered.stream().map(Value::display).toList()));
            }
        }
    }

    private Set<Value> offeredTo(Demand demand) {
        Set<Value> offered = new LinkedHashSet<>();
        targetsOf(demand)
                .forEach(target -> target.values()
                        .ifPresent(
                                values -> offered.addAll(values.get().byValue().keySet())));
        return offered;
    }

    private Condition anyTarget(Demand demand) {
        return Condition.any(targetsOf(demand).stream().map(Target::exists).toList());
    }

    private List<Target> targetsOf(Demand demand) {
        return targets.getOrDefault(demand, List.of());
    }
}
