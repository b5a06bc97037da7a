package org.espalier.lang.ide.names;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.Problem;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.text.Edit;
import org.espalier.lang.ide.text.Words;

/** Compares what the files mean before and after a renaming. */
final class RenameTrial {
    /** What one file's names stand for, by their offset, and the lines that have errors. */
    private record Meaning(Map<Integer, Start> targets, List<Problem> errors) {}

    private record Start(String source, int offset) {}

    private final ModelBase base;
    private final Map<String, List<Edit>> edits = new HashMap<>();
    private final Map<String, IntUnaryOperator> moves = new HashMap<>();
    private final List<SourceText> concerned;

    RenameTrial(ModelBase base, Map<SourceText, List<Edit>> edits, List<String> names) {
        this.base = base;
        edits.forEach((source, changes) -> this.edits.put(source.name(), changes));
        concerned = base.sources().stream()
                .filter(source -> names.stream().anyMatch(source::mentions) && base.parses(source))
                .toList();
    }

    Optional<String> objection() {
        List<SourceText> drafts = concerned.stream()
                .map(source -> new SourceText(source.name(), Edit.apply(editsOf(source.name()), source.text())))
                .toList();
        List<Meaning> before = concerned.stream().map(this::meaningOf).toList();
        List<Meaning> after = base.withDrafts(
                drafts, () -> drafts.stream().map(this::meaningOf).toList());
        IntFunction<Optional<String>> newError = i -> newError(before.get(i), after.get(i));
        IntFunction<Optional<String>> capture = i -> capture(concerned.get(i), before.get(i), after.get(i));
        return Stream.of(newError, capture)
                .flatMap(check -> IntStream.range(0, concerned.size()).mapToObj(check))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Meaning meaningOf(SourceText source) {
        Map<Integer, Start> targets = new LinkedHashMap<>();
        for (Mention mention : Mention.in(base, source)) {
            mention.element()
                    .map(element -> Symbol.of(base, element).place())
                    .ifPresent(place -> targets.put(
                            mention.range().start(),
                            new Start(place.source(), place.range().start())));
        }
        return new Meaning(
                targets, base.problems(source).stream().filter(Problem::isError).toList());
    }

    /** Messages quote names, so errors are told apart by their lines, which a renaming leaves as they are. */
    private static Optional<String> newError(Meaning before, Meaning after) {
        Multiset<Integer> known = HashMultiset.create(Lists.transform(before.errors, Problem::line));
        return after.errors.stream()
                .filter(error -> !known.remove(error.line()))
                .findFirst()
                .map(error -> "This would cause an error in " + error.source() + " on line " + error.line() + ": "
                        + error.message() + ".");
    }

    private Optional<String> capture(SourceText source, Meaning before, Meaning after) {
        for (Map.Entry<Integer, Start> entry : before.targets.entrySet()) {
            Start target = entry.getValue();
            Start expected = new Start(target.source, moved(target.source, target.offset));
            if (!expected.equals(after.targets.get(moved(source.name(), entry.getKey())))) {
                String name = Words.around(source.text(), entry.getKey()).in(source.text());
                long line =
                        source.text().substring(0, entry.getKey() + 1).lines().count();
                return Optional.of("'" + name + "' in " + source.name() + " on line " + line
                        + " would come to mean something else.");
            }
        }
        return Optional.empty();
    }

    private int moved(String source, int offset) {
        return moves.computeIfAbsent(source, unused -> Edit.moving(editsOf(source)))
                .applyAsInt(offset);
    }

    private List<Edit> editsOf(String source) {
        return edits.getOrDefault(source, List.of());
    }
}
