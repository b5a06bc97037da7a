package org.espalier.lang.ide.pruning;

import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.pruning.Sheet.State;
import org.espalier.lang.structure.Wording;
import org.espalier.lang.types.Parts;
import org.espalier.model.devs.Model;
import org.espalier.model.expressions.Declaration;
import org.espalier.model.ses.Decision;
import org.espalier.model.ses.Pruning;
import org.espalier.model.ses.Ses;
import org.espalier.synthesis.DesignChecks;
import org.espalier.synthesis.DesignSpace;
import org.espalier.synthesis.SynthesisException;
import org.espalier.synthesis.evaluation.Evaluator;
import org.espalier.synthesis.logic.Choice;
import org.espalier.synthesis.logic.Condition;
import org.espalier.synthesis.unfolding.Address;
import org.espalier.synthesis.unfolding.Ledger.Requirement;
import org.espalier.synthesis.unfolding.Part;
import org.espalier.synthesis.values.Value;

/** Works out what is left of each choice, and why. */
public final class Sheets {
    /** Each reason takes a run of the SAT solver. Beyond so many, they are found when they are asked for. */
    private static final int MOST_REASONS = 60;

    private final ModelBase base;
    private final DesignSpace space;
    private final Declaration family;
    private final List<Map<Integer, BigInteger>> counts;
    private final ListMultimap<String, Choice> choicesByPath = LinkedListMultimap.create();
    private final Map<String, Decision> ownByPath = new HashMap<>();
    private int reasonsLeft = MOST_REASONS;

    private Sheets(ModelBase base, Model family) {
        this.base = base;
        this.space = DesignSpace.of(family);
        this.family = family;
        this.counts = space.graph().countsByCode();
        space.choices().forEach(choice -> choicesByPath.put(choice.path(), choice));
        for (Requirement requirement : space.tree().ledger().requirements()) {
            if (requirement.source() instanceof Decision decision && decision.eContainer() == family) {
                ownByPath.put(requirement.target().toString(), decision);
            }
        }
    }

    /** Empty while the text has errors that keep its designs from being worked out. */
    public static Optional<Sheets> of(ModelBase base, SourceText source, String name) {
        Optional<Model> family = base.models(source).stream()
                .filter(model -> (model instanceof Ses || model instanceof Pruning) && name.equals(model.getName()))
                .findFirst();
        try {
            return family.filter(model -> base.parses(source) && DesignChecks.canWorkOut(base, List.of(model)))
                    .map(model -> new Sheets(base, model));
        } catch (SynthesisException e) {
            return Optional.empty();
        }
    }

    public Sheet sheet() {
        return new Sheet(
                Sheet.Family.of((Model) family),
                space.count(),
                hindrance(),
                rowsOf(List.of(space.tree().root())));
    }

    /** What forbids an option, leaving aside what the pruning has picked there. Empty if nothing does. */
    public Optional<Sheet.Reason> whyNot(String path, String value) {
        Condition picked = Condition.any(choicesByPath.get(path).stream()
                .flatMap(choice -> IntStream.range(0, choice.options().size())
                        .filter(code -> choice.options().get(code).source().equals(value))
                        .mapToObj(choice::is))
                .toList());
        return space.conflictWith(
                        picked,
                        requirement -> requirement.source().eContainer() != family
                                || !(requirement.source() instanceof Decision)
                                || !requirement.target().toString().equals(path))
                .map(conflict -> new Sheet.Reason(conflict.summary(), conflict.describe(base, family)));
    }

    public PruningEdits edits(SourceText source) {
        return new PruningEdits(source.text(), (Model) family, ownByPath);
    }

    private Optional<String> hindrance() {
        if (space.count().signum() == 0) {
            return Optional.of("No design is left, because of "
                    + space.conflictWith(Condition.TRUE).orElseThrow().describe(base, family));
        }
        if (!space.count().equals(BigInteger.ONE) || family instanceof Ses) {
            return Optional.of(Wording.count(space.openChoices().size(), "choice is", "choices are") + " open");
        }
        try {
            space.requireBound(family);
            return Optional.empty();
        } catch (SynthesisException e) {
            return Optional.of(e.getMessage());
        }
    }

    /** The parts share one path. They come from aspects or variants that exclude one another. */
    private List<Sheet.Row> rowsOf(List<Part> parts) {
        Address address = parts.get(0).address();
        Map<Address, List<Part>> children = parts.stream()
                .flatMap(part -> part.children().stream())
                .collect(Collectors.groupingBy(Part::address, LinkedHashMap::new, Collectors.toList()));
        List<Sheet.Row> rows = new ArrayList<>();
        parts.stream()
                .flatMap(Part::choiceNames)
                .distinct()
                .filter(name -> !children.containsKey(address.then(name)))
                .forEach(name -> decision(address.then(name).toString(), name).ifPresent(rows::add));
        children.forEach((path, copies) -> {
            List<Sheet.Row> inner = new ArrayList<>();
            decision(path.toString(), "presence").ifPresent(presence -> inner.addAll(presence.children()));
            inner.addAll(rowsOf(copies));
            if (!inner.isEmpty()) {
                String entity = copies.stream()
                        .map(copy -> copy.declaration()
                                .orElseThrow()
                                .getModel()
                                .getTarget()
                                .getName())
                        .distinct()
                        .collect(Collectors.joining(" or "));
                rows.add(new Sheet.Component(
                        path.toString(), Iterables.getLast(path.steps()).toString(), entity, inner));
            }
        });
        return rows;
    }

    /** Empty for a choice that none of the designs that are left has. */
    private Optional<Sheet.Decision> decision(String path, String label) {
        Map<Value, BigInteger> designs = new LinkedHashMap<>();
        for (Choice choice : choicesByPath.get(path)) {
            for (int code = 0; code < choice.options().size(); code++) {
                designs.merge(
                        choice.options().get(code),
                        counts.get(choice.number()).getOrDefault(code, BigInteger.ZERO),
                        BigInteger::add);
            }
        }
        long left =
                designs.values().stream().filter(count -> count.signum() > 0).count();
        if (designs.isEmpty() || left == 0 && space.count().signum() > 0) {
            return Optional.empty();
        }
        List<Sheet.Option> options = new ArrayList<>();
        designs.forEach((value, count) -> options.add(option(path, value, count, left)));
        return Optional.of(new Sheet.Decision(path, label, options));
    }

    private Sheet.Option option(String path, Value value, BigInteger designs, long left) {
        Decision own = ownByPath.get(path);
        if (own != null
                && !own.isAmong()
                && Evaluator.constant(own.getValue(), Parts.typeOf(own.getPath()))
                        .equals(value)) {
            return new Sheet.Option(path, value.source(), State.CHOSEN, designs, Optional.empty());
        }
        if (designs.signum() > 0) {
            return new Sheet.Option(
                    path, value.source(), left == 1 ? State.FORCED : State.OPEN, designs, Optional.empty());
        }
        boolean examined = reasonsLeft-- > 0;
        Optional<Sheet.Reason> reason = examined ? whyNot(path, value.source()) : Optional.empty();
        boolean forbidden = reason.isPresent() || !examined && own == null;
        return new Sheet.Option(path, value.source(), forbidden ? State.FORBIDDEN : State.OPEN, designs, reason);
    }
}
