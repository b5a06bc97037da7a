package org.espalier.interchange.parts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.espalier.model.devs.Connection;
import org.espalier.model.devs.DevsPackage;
import org.espalier.model.devs.MessageHandler;
import org.espalier.model.devs.StructureHandler;
import org.espalier.model.expressions.Assignment;

/** Proposes pairs of parts that have enough in common to be one part, renamed or edited. */
final class Resemblance {
    private static final double NEEDED_IN_PLACE = 0.5;
    private static final double NEEDED_ELSEWHERE = 0.8;

    /** Smaller parts are alike by chance too often to be recognized in another place. */
    private static final int FEWEST_TERMS_ELSEWHERE = 5;

    /** Beyond this, a list counts as rewritten. */
    private static final long MOST_COMPARISONS = 1_000_000;

    private Resemblance() {}

    record Pair(Part earlier, Part later, double score) {}

    /** A part without a partner. Its terms leave out its own name. */
    private record Single(Part part, Matching.Gap gap, Map<String, Long> terms, long size, List<String> ends) {
        static Single of(Part part, Matching.Gap gap) {
            List<String> terms = new ArrayList<>(part.terms());
            part.name().ifPresent(terms::remove);
            Map<String, Long> counts =
                    terms.stream().collect(Collectors.groupingBy(term -> term, Collectors.counting()));
            return new Single(part, gap, counts, terms.size(), endsOf(part));
        }
    }

    /** The likeliest pairs come first. A part may occur in several. */
    static List<Pair> pairs(List<Matching.Gap> gaps) {
        List<Single> before = singles(gaps, Matching.Gap::earlier);
        List<Single> after = singles(gaps, Matching.Gap::later);
        if ((long) before.size() * after.size() > MOST_COMPARISONS) {
            return List.of();
        }
        List<Pair> pairs = new ArrayList<>();
        for (Single earlier : before) {
            for (Single later : after) {
                double score = earlier.part().isSameKind(later.part()) ? score(earlier, later) : 0;
                if (score > 0) {
                    pairs.add(new Pair(earlier.part(), later.part(), score));
                }
            }
        }
        pairs.sort(Comparator.comparingDouble(Pair::score).reversed());
        return withoutTosses(pairs);
    }

    private static List<Single> singles(List<Matching.Gap> gaps, Function<Matching.Gap, List<Part>> side) {
        return gaps.stream()
                .flatMap(gap -> side.apply(gap).stream().map(part -> Single.of(part, gap)))
                .toList();
    }

    /** Equally likely partners can be told apart by their order only if as many came as went. */
    private static List<Pair> withoutTosses(List<Pair> pairs) {
        record Chance(Part part, double score) {}
        Map<Chance, Long> counts = pairs.stream()
                .flatMap(pair ->
                        Stream.of(new Chance(pair.earlier(), pair.score()), new Chance(pair.later(), pair.score())))
                .collect(Collectors.groupingBy(chance -> chance, Collectors.counting()));
        return pairs.stream()
                .filter(pair -> counts.get(new Chance(pair.earlier(), pair.score()))
                        .equals(counts.get(new Chance(pair.later(), pair.score()))))
                .toList();
    }

    /** Zero for parts that are not to be paired. */
    private static double score(Single earlier, Single later) {
        boolean inPlace = earlier.gap() == later.gap();
        long common = commonTerms(earlier, later);
        long total = earlier.size() + later.size();
        // Dice's coefficient.
        double shared = total == 0 ? 1 : 2.0 * common / total;
        boolean sameSource = !earlier.ends().isEmpty()
                && earlier.ends().get(0).equals(later.ends().get(0));
        boolean sameHeader = earlier.part().identity().equals(later.part().identity());
        boolean enough;
        if (earlier.part().isMember(Connection.class) || earlier.part().isMember(Assignment.class)) {
            enough = !Collections.disjoint(earlier.ends(), later.ends());
        } else if (inPlace) {
            boolean mostlyKept =
                    earlier.part().name().isEmpty() && common > 1 && common > NEEDED_IN_PLACE * earlier.size();
            enough = shared > NEEDED_IN_PLACE || mostlyKept || sameSource || sameHeader;
        } else {
            enough = shared >= NEEDED_ELSEWHERE && earlier.size() >= FEWEST_TERMS_ELSEWHERE
                    || sameHeader && shared > NEEDED_IN_PLACE;
        }
        return enough ? 1 + shared + (inPlace ? 2 : 0) + (sameSource ? 1 : 0) : 0;
    }

    private static long commonTerms(Single one, Single other) {
        long shared = 0;
        for (Map.Entry<String, Long> term : one.terms().entrySet()) {
            shared += Math.min(term.getValue(), other.terms().getOrDefault(term.getKey(), 0L));
        }
        return shared;
    }

    /** The ports or the variable that a part is about, the source first. It is recognized by those that it keeps. */
    private static List<String> endsOf(Part part) {
        EObject element = part.element().orElse(null);
        if (element instanceof MessageHandler) {
            return List.of(Spelling.of(element, DevsPackage.Literals.MESSAGE_HANDLER__PORT));
        } else if (element instanceof Assignment assignment) {
            return List.of(Spelling.of(assignment.getTarget()));
        } else if (element instanceof StructureHandler handler) {
            return List.of(Spelling.of(handler.getSource()));
        } else if (element instanceof Connection connection) {
            return Stream.concat(Stream.of(connection.getSource()), connection.getTargets().stream())
                    .map(Spelling::of)
                    .toList();
        }
        return List.of();
    }
}
