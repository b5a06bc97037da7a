package org.espalier.lang.ide.unfinished;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.espalier.lang.lexing.Lexeme;
import org.espalier.lang.lexing.Terminal;

/**
 * The lines of one declaration that can be read once the faulty ones are left out. A mistake often shows only a line or
 * two later, so several culprits are tried, and the one without which the most lines are read is taken.
 */
final class Salvage {
    private static final int SUSPECTS = 4;
    private static final int MOST_MISTAKES = 30;
    private static final Lexeme CLOSER = new Lexeme(Terminal.SYMBOL, "}", 0);

    private static final Comparator<Salvage> BY_PROGRESS = Comparator.<Salvage>comparingInt(each -> each.states.size())
            .thenComparingInt(each -> -each.missingBraces().orElse(Integer.MAX_VALUE));

    private final List<Line> lines;
    /** The state before each line that is reached, and after the last if that is read too. */
    private final List<Readings> states;

    private Salvage(List<Line> lines, List<Readings> known) {
        this.lines = lines;
        states = new ArrayList<>(known);
        while (!readsAll()) {
            Readings after = state().after(lines.get(states.size() - 1).tokens());
            if (!after.isViable()) {
                break;
            }
            states.add(after);
        }
    }

    /** Lines that lack nothing but closing braces. */
    static Optional<Salvage> ofWhole(List<Line> lines) {
        return search(lines, salvage -> salvage.missingBraces().isPresent(), salvage -> true);
    }

    /** Lines that are the beginning of a declaration, and still have the tokens of the given line. */
    static Optional<Salvage> ofBeginning(List<Line> lines, Optional<Line> needed) {
        return search(
                lines,
                Salvage::readsAll,
                salvage -> needed.map(salvage.lines::contains).orElse(true));
    }

    List<Line> lines() {
        return lines;
    }

    Readings state() {
        return Iterables.getLast(states);
    }

    OptionalInt missingBraces() {
        Readings state = state();
        for (int count = 0; readsAll() && state.isViable(); count++) {
            if (state.isWhole()) {
                return OptionalInt.of(count);
            }
            state = state.after(CLOSER);
        }
        return OptionalInt.empty();
    }

    private static Optional<Salvage> search(List<Line> lines, Predicate<Salvage> done, Predicate<Salvage> allowed) {
        Optional<Salvage> best = Optional.of(new Salvage(lines, List.of(Readings.OF_FILE)));
        for (int mistakes = 0; mistakes < MOST_MISTAKES && best.isPresent() && !done.test(best.get()); mistakes++) {
            best = best.get().attempts().stream().filter(allowed).max(BY_PROGRESS);
        }
        return best.filter(done);
    }

    private List<Salvage> attempts() {
        List<Salvage> attempts = new ArrayList<>();
        int stuck = Math.min(states.size(), lines.size()) - 1;
        for (int suspect = stuck; suspect >= Math.max(0, stuck - SUSPECTS + 1); suspect--) {
            Optional<Line> header = lines.get(suspect).bareHeader();
            if (header.isPresent()) {
                attempts.add(replacing(suspect, suspect + 1, List.of(header.get())));
            }
            attempts.add(replacing(suspect, endOfItem(suspect), List.of()));
        }
        return attempts;
    }

    /** A line takes with it those that are indented further, and the brace that closes them. */
    private int endOfItem(int first) {
        Line head = lines.get(first);
        int end = first + 1;
        while (end < lines.size() && lines.get(end).indent() > head.indent()) {
            end++;
        }
        boolean closed = head.depth() > 0
                && end < lines.size()
                && lines.get(end).indent() == head.indent()
                && lines.get(end).tokens().get(0).is("}");
        return closed ? endOfItem(end) : end;
    }

    private Salvage replacing(int from, int to, List<Line> replacement) {
        List<Line> rest = new ArrayList<>(lines.subList(0, from));
        rest.addAll(replacement);
        rest.addAll(lines.subList(to, lines.size()));
        return new Salvage(rest, states.subList(0, from + 1));
    }

    private boolean readsAll() {
        return states.size() > lines.size();
    }
}
