package org.espalier.synthesis.logic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.logicng.datastructures.Tristate;
import org.logicng.explanations.smus.SmusComputation;
import org.logicng.formulas.Formula;
import org.logicng.formulas.FormulaFactory;
import org.logicng.formulas.Variable;
import org.logicng.handlers.TimeoutOptimizationHandler;
import org.logicng.solvers.MiniSat;
import org.logicng.solvers.SATSolver;

/** Finds the fewest conditions that cannot hold together, with LogicNG's SAT solver. */
public final class Conflicts {
    /** After this, a set from which nothing can be left out has to do, though a smaller one may exist. */
    private static final long PATIENCE_MILLIS = 3000;

    private final FormulaFactory formulas = new FormulaFactory();
    private final Map<Condition, Formula> literals = new HashMap<>();
    private final List<Formula> clauses = new ArrayList<>();

    private Conflicts() {}

    /** The keys of a smallest set of suspects that contradicts the facts. Empty if even all of them do not. */
    public static <K> Optional<List<K>> smallest(
            List<Choice> choices, List<Condition> facts, Map<K, Condition> suspects) {
        return new Conflicts().find(choices, facts, suspects);
    }

    private <K> Optional<List<K>> find(List<Choice> choices, List<Condition> facts, Map<K, Condition> suspects) {
        choices.forEach(choice -> clauses.add(formulas.or(IntStream.range(0, choice.codeCount())
                .mapToObj(code -> literalOf(choice.is(code)))
                .toList())));
        facts.forEach(fact -> clauses.add(literalOf(fact)));
        Map<Variable, K> switches = new LinkedHashMap<>();
        suspects.forEach((key, condition) -> {
            Variable on = formulas.variable("suspect" + switches.size());
            clauses.add(formulas.or(on.negate(), literalOf(condition)));
            switches.put(on, key);
        });
        SATSolver solver = MiniSat.miniSat(formulas);
        solver.add(clauses);
        if (solver.sat(switches.keySet()) == Tristate.TRUE) {
            return Optional.empty();
        }
        List<Variable> core = irreducible(List.copyOf(switches.keySet()), solver);
        List<Formula> smallest = core.size() < 2
                ? null
                : SmusComputation.computeSmusForFormulas(
                        List.copyOf(switches.keySet()),
                        clauses,
                        formulas,
                        new TimeoutOptimizationHandler(PATIENCE_MILLIS));
        Set<Formula> found = Set.copyOf(smallest == null || smallest.size() >= core.size() ? core : smallest);
        return Optional.of(switches.keySet().stream()
                .filter(found::contains)
                .map(switches::get)
                .toList());
    }

    private static List<Variable> irreducible(List<Variable> all, SATSolver solver) {
        Set<Variable> core = new LinkedHashSet<>(all);
        release(all, core, solver);
        return List.copyOf(core);
    }

    /** Takes those suspects out of the core that the conflict can do without, by halves and the later ones first. */
    private static void release(List<Variable> suspects, Set<Variable> core, SATSolver solver) {
        suspects.forEach(core::remove);
        if (solver.sat(core) == Tristate.TRUE) {
            core.addAll(suspects);
            int half = suspects.size() / 2;
            if (half > 0) {
                release(suspects.subList(half, suspects.size()), core, solver);
                release(suspects.subList(0, half), core, solver);
            }
        }
    }

    /** Names each part by a variable, so that the clauses grow only with the condition's size (Tseitin). */
    private Formula literalOf(Condition condition) {
        return condition.fold(literals, part -> {
            List<Formula> operands = part.operands.stream().map(literals::get).toList();
            return switch (part.kind) {
                case PICK -> define(formulas.and(bitsOf(part)));
                case NOT -> operands.get(0).negate();
                case ALL -> define(formulas.and(operands));
                case ANY -> define(formulas.or(operands));
            };
        });
    }

    private List<Formula> bitsOf(Condition pick) {
        return IntStream.range(0, pick.choice.bitCount())
                .<Formula>mapToObj(bit ->
                        formulas.literal("choice" + pick.choice.number() + "_" + bit, (pick.code >> bit & 1) != 0))
                .toList();
    }

    private Formula define(Formula meaning) {
        Variable name = formulas.variable("part" + literals.size());
        clauses.add(formulas.equivalence(name, meaning));
        return name;
    }
}
