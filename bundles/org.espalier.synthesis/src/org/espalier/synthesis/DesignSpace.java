package org.espalier.synthesis;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.espalier.engine.RandomStream;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Wording;
import org.espalier.model.devs.Model;
import org.espalier.model.experiments.Experiment;
import org.espalier.model.experiments.Factor;
import org.espalier.model.expressions.Declaration;
import org.espalier.model.expressions.Parameter;
import org.espalier.synthesis.evaluation.Evaluator;
import org.espalier.synthesis.evaluation.Fault;
import org.espalier.synthesis.logic.Choice;
import org.espalier.synthesis.logic.Condition;
import org.espalier.synthesis.logic.Conflicts;
import org.espalier.synthesis.logic.Design;
import org.espalier.synthesis.logic.DesignGraph;
import org.espalier.synthesis.logic.Solver;
import org.espalier.synthesis.logic.TooEntangledException;
import org.espalier.synthesis.unfolding.Ledger;
import org.espalier.synthesis.unfolding.Tree;
import org.espalier.synthesis.values.Value;

/**
 * The designs that a structure, a pruning or an experiment leaves open, without a list of them. Making one throws a
 * {@link SynthesisException} for what the validator cannot see. Its model must have no other errors.
 */
public final class DesignSpace {
    private final Declaration owner;
    private final Tree tree;
    private final Solver solver;
    private final DesignGraph graph;

    private DesignSpace(Declaration owner, Tree tree) {
        this.owner = owner;
        this.tree = tree;
        List<Condition> constraints = new ArrayList<>(tree.ledger().facts());
        tree.ledger().requirements().forEach(requirement -> constraints.add(requirement.condition()));
        solver = bounded(() -> new Solver(choices(), constraints));
        graph = solver.designs();
        if (allows(Condition.any(tree.faults().stream().map(Fault::condition).toList()))) {
            Fault fault = tree.faults().stream()
                    .filter(each -> allows(each.condition()))
                    .findFirst()
                    .orElseThrow();
            throw new SynthesisException(fault.element(), fault.message());
        }
    }

    /** Of a structure or a pruning. */
    public static DesignSpace of(Model family) {
        return new DesignSpace(family, Tree.of(family));
    }

    public static DesignSpace of(Experiment experiment, Map<Parameter, Value> arguments) {
        return new DesignSpace(experiment, Tree.of(experiment, arguments));
    }

    public Declaration owner() {
        return owner;
    }

    public Tree tree() {
        return tree;
    }

    public DesignGraph graph() {
        return graph;
    }

    /** All choices of any design, in the order of the tree. */
    public List<Choice> choices() {
        return tree.ledger().choices();
    }

    public BigInteger count() {
        return graph.count();
    }

    public Stream<Design> list() {
        return graph.list().map(Design::new);
    }

    /** Different designs, each set of so many as likely as any other. All of them if there are no more. */
    public Stream<Design> sample(long wanted, long seed) {
        return shuffled(new RandomStream(seed).derive("designs")).limit(wanted);
    }

    /** All designs in a random order, each drawn when it is asked for. */
    public Stream<Design> shuffled(RandomStream random) {
        // Fisher and Yates's shuffle, keeping only the positions that it has changed.
        Map<BigInteger, BigInteger> moved = new HashMap<>();
        return Stream.iterate(count(), left -> left.signum() > 0, left -> left.subtract(BigInteger.ONE))
                .map(left -> {
                    BigInteger drawn = Draws.below(left, random);
                    BigInteger last = left.subtract(BigInteger.ONE);
                    BigInteger position = moved.getOrDefault(drawn, drawn);
                    moved.put(drawn, moved.getOrDefault(last, last));
                    return new Design(graph.get(position));
                });
    }

    /** The options that a choice has in any design. One alone is forced, wherever the choice is made. */
    public List<Value> optionsOf(Choice choice) {
        return graph.possibleCodes(choice)
                .mapToObj(choice::valueOf)
                .flatMap(Optional::stream)
                .toList();
    }

    /** The options that are left for each path that any design has. */
    public Map<String, Set<Value>> optionsByPath() {
        Map<String, Set<Value>> left = new LinkedHashMap<>();
        for (Choice choice : choices()) {
            left.computeIfAbsent(choice.path(), unused -> new LinkedHashSet<>()).addAll(optionsOf(choice));
        }
        left.values().removeIf(Set::isEmpty);
        return left;
    }

    /** The paths that have more than one option left. */
    public Map<String, Set<Value>> openChoices() {
        Map<String, Set<Value>> open = optionsByPath();
        open.values().removeIf(options -> options.size() == 1);
        return open;
    }

    /** What a design chooses, by path. */
    public Map<String, Value> choicesOf(Design design) {
        Map<String, Value> made = new LinkedHashMap<>();
        for (Choice choice : choices()) {
            if (!(choice.source() instanceof Factor)) {
                design.valueOf(choice).ifPresent(value -> made.put(choice.path(), value));
            }
        }
        return made;
    }

    /** All that a compiled structure needs to build a design: its choices, and the values that are given to variables. */
    public Map<String, Value> settingsOf(Design design) {
        Map<String, Value> settings = choicesOf(design);
        settings.putAll(tree.givenValues(Evaluator.of(design)));
        return settings;
    }

    /** The fewest rules and decisions that leave no design with a further condition. Empty if there is such a design. */
    public Optional<Conflict> conflictWith(Condition condition) {
        return conflictWith(condition, requirement -> true);
    }

    /** The same, as if only some of the requirements were there. */
    public Optional<Conflict> conflictWith(Condition condition, Predicate<Ledger.Requirement> counts) {
        List<Condition> facts = new ArrayList<>(tree.ledger().facts());
        facts.add(condition);
        Map<EObject, Condition> bySource = tree.ledger().requirements().stream()
                .filter(counts)
                .collect(Collectors.groupingBy(
                        Ledger.Requirement::source,
                        LinkedHashMap::new,
                        Collectors.mapping(
                                Ledger.Requirement::condition,
                                Collectors.collectingAndThen(Collectors.toList(), Condition::all))));
        return Conflicts.smallest(choices(), facts, bySource).map(Conflict::new);
    }

    /** The error for a space without a design, at the last of its owner's rules and decisions that are to blame. */
    public SynthesisException explainEmptiness(ModelBase base) {
        Conflict conflict = conflictWith(Condition.TRUE).orElseThrow();
        EObject culprit = conflict.sources().stream()
                .filter(source -> Ancestors.encloses(owner, source))
                .max(Comparator.comparingInt(
                        source -> NodeModelUtils.findActualNodeFor(source).getOffset()))
                .orElse(owner);
        if (culprit != owner && conflict.sources().size() == 1) {
            return new SynthesisException(culprit, "no design meets this");
        }
        String verdict =
                culprit == owner ? Wording.quoted(owner) + " has no design, because of " : "this conflicts with ";
        return new SynthesisException(
                culprit, verdict + conflict.without(culprit).describe(base, owner));
    }

    /** Throws unless every design can be built. */
    public void requireBound(EObject user) {
        List<String> unbound = new ArrayList<>();
        tree.unboundLeaves().forEach((entity, condition) -> {
            if (allows(condition)) {
                unbound.add(entity.getName());
            }
        });
        if (!unbound.isEmpty()) {
            throw new SynthesisException(
                    user,
                    Wording.quoted(owner) + " cannot run, since no model is bound to " + Wording.list(unbound)
                            + "; write 'entity " + unbound.get(0) + " = SomeModel(...)'");
        }
    }

    /** The one design of a complete pruning whose leaves are bound. Otherwise the user is blamed. */
    public Design runnableDesign(EObject user) {
        if (count().signum() == 0) {
            throw new SynthesisException(user, Wording.quoted(owner) + " leaves no design");
        }
        if (!count().equals(BigInteger.ONE)) {
            throw new SynthesisException(
                    user,
                    Wording.quoted(owner) + " leaves " + count() + " designs, and only one can run; it does not decide "
                            + Wording.list(List.copyOf(openChoices().keySet())));
        }
        requireBound(user);
        return list().findFirst().orElseThrow();
    }

    private boolean allows(Condition condition) {
        return condition != Condition.FALSE && bounded(() -> solver.allows(condition));
    }

    private <T> T bounded(Supplier<T> work) {
        try {
            return work.get();
        } catch (TooEntangledException e) {
            throw new SynthesisException(
                    owner,
                    "the rules of " + Wording.quoted(owner)
                            + " tie too many choices together to count its designs; move loose ones into an experiment's 'where'");
        }
    }
}
