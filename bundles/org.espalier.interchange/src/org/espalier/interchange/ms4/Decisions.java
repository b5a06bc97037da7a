package org.espalier.interchange.ms4;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns a pruning's sentences, which name entities wherever they are, into decisions on paths from the root. */
final class Decisions {
    private static final int MOST_PLACES = 100_000;

    /** The sentences that have found their place. */
    final Set<Sentence> applied = new HashSet<>();

    /** The names of the models that its design can use. */
    final Set<String> models = new HashSet<>();

    private final Selections pruning;
    private final Deque<Selections.Place> above = new ArrayDeque<>();
    private int visited;

    /** Whether a decision can be stated: a path without {@code [*]} demands that its part is there. */
    private enum Reach {
        CERTAIN,
        BELOW_OPEN_CHOICE,
        EVERY_COPY;

        Reach past(int options) {
            return this == CERTAIN && options > 1 ? BELOW_OPEN_CHOICE : this;
        }
    }

    Decisions(Selections pruning) {
        this.pruning = pruning;
    }

    Map<String, Sentence> of(Part root) {
        Map<String, Sentence> decisions = below(root, Reach.CERTAIN);
        if (visited > MOST_PLACES) {
            pruning.page.error(pruning.baseSentence(), "a structure has at most 100,000 copies of entities");
        }
        return decisions;
    }

    private Map<String, Sentence> below(Part part, Reach reach) {
        Map<String, Sentence> decisions = new LinkedHashMap<>();
        if (++visited > MOST_PLACES) {
            return decisions;
        }
        part.model.ifPresent(model -> models.add(model.page.stem()));
        above.push(Selections.Place.of(part.foreign));
        part.choices.forEach((label, choice) -> {
            Map<String, Part> variants = new LinkedHashMap<>();
            choice.variants().forEach(variant -> variants.put(variant.foreign, variant));
            List<Part> left = decide(part, label::equals, choice.name(), variants, Part::name, reach, decisions);
            left.forEach(variant -> decisions.putAll(below(variant.resolved(), reach.past(left.size()))));
        });
        List<Decomposition> aspects = decide(
                part,
                label -> label.matches("(?i)(aspect|perspective)s?"),
                "aspect",
                part.aspects,
                aspect -> aspect.name,
                reach,
                decisions);
        aspects.forEach(aspect ->
                aspect.members.values().forEach(member -> enter(member, reach.past(aspects.size()), decisions)));
        above.pop();
        return decisions;
    }

    /** Adds what the pruning says about one choice, and gives the options that are left. */
    private <T> List<T> decide(
            Part part,
            Predicate<String> isLabel,
            String path,
            Map<String, T> options,
            Function<T, String> nameOf,
            Reach reach,
            Map<String, Sentence> decisions) {
        List<Selections.Wish> picks = fitting(
                pruning.picks,
                reach,
                wish -> options.containsKey(wish.value()) && isLabel.test(wish.label()) && names(wish.entity(), part));
        List<Selections.Wish> bars = fitting(pruning.bars, reach, wish -> options.containsKey(wish.value()));
        Map<String, T> left = new LinkedHashMap<>(options);
        bars.forEach(bar -> left.remove(bar.value()));
        if (!bars.isEmpty()) {
            decisions.put(
                    path + " in {" + left.values().stream().map(nameOf).collect(Collectors.joining(", ")) + "}",
                    bars.get(0).sentence());
        }
        int mostSpecific =
                picks.stream().mapToInt(wish -> wish.under().size()).max().orElse(0);
        for (Selections.Wish pick : picks) {
            if (pick.under().size() == mostSpecific && options.size() > 1) {
                if (left.containsKey(pick.value()) && !bars.isEmpty()) {
                    decisions.keySet().removeIf(decision -> decision.startsWith(path + " in {"));
                }
                decisions.put(path + " = " + nameOf.apply(options.get(pick.value())), pick.sentence());
                left.keySet().retainAll(Set.of(pick.value()));
            }
        }
        return List.copyOf(left.values());
    }

    private void enter(Decomposition.Member member, Reach reach, Map<String, Sentence> decisions) {
        Part part = member.part().resolved();
        BiConsumer<String, Map<String, Sentence>> add = (index, inner) ->
                inner.forEach((decision, sentence) -> decisions.put(member.name() + index + "." + decision, sentence));
        if (member.count().isEmpty()) {
            add.accept("", below(part, reach));
            return;
        }
        fitting(pruning.multiplicities, reach, wish -> wish.entity().equals(part.foreign))
                .forEach(wish -> decisions.put(member.count().get() + " = " + wish.value(), wish.sentence()));
        Map<String, Sentence> common = below(part, Reach.EVERY_COPY);
        add.accept("[*]", common);
        for (int copy : copiesNamed(part)) {
            above.push(new Selections.Place(part.foreign, OptionalInt.of(copy)));
            Map<String, Sentence> own = below(part, reach);
            own.keySet().removeAll(common.keySet());
            add.accept("[" + copy + "]", own);
            above.pop();
        }
    }

    private int[] copiesNamed(Part part) {
        return Stream.concat(pruning.picks.stream(), pruning.bars.stream())
                .flatMap(wish -> Stream.concat(Stream.of(Selections.Place.of(wish.entity())), wish.under().stream()))
                .map(Selections.Place::asCopy)
                .filter(place -> place.entity().equals(part.foreign))
                .flatMapToInt(place -> place.copy().stream())
                .distinct()
                .sorted()
                .toArray();
    }

    private List<Selections.Wish> fitting(
            List<Selections.Wish> wishes, Reach reach, Predicate<Selections.Wish> concerns) {
        List<Selections.Wish> found = wishes.stream()
                .filter(wish -> reach != Reach.BELOW_OPEN_CHOICE && concerns.test(wish))
                .filter(wish -> wish.under().stream()
                        .allMatch(place -> above.contains(place) || above.contains(place.asCopy())))
                .toList();
        found.forEach(wish -> applied.add(wish.sentence()));
        return found;
    }

    private boolean names(String entity, Part part) {
        Selections.Place copy = Selections.Place.of(entity).asCopy();
        return entity.equals(part.foreign) || copy.entity().equals(part.foreign) && above.contains(copy);
    }
}
