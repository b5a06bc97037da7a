package org.espalier.interchange.fcl;

import com.google.common.collect.BiMap;
import com.google.common.collect.ImmutableBiMap;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The operators of a function block. A rule base has one of each kind, so all its sections must agree. */
final class Operators {
    private static final Map<String, String> CONJUNCTIONS =
            Map.of("MIN", "minimum", "PROD", "product", "BDIF", "boundedDifference");

    /** Both tools work NSUM out as a sum that stops at 1. */
    private static final Map<String, String> DISJUNCTIONS = Map.of(
            "MAX",
            "maximum",
            "ASUM",
            "algebraicSum",
            "PROBOR",
            "algebraicSum",
            "BSUM",
            "boundedSum",
            "NSUM",
            "boundedSum",
            "SUM",
            "plainSum");

    /** The pairs that obey De Morgan's laws. If only AND or OR is given, the other is its partner. */
    private static final BiMap<String, String> PARTNERS =
            ImmutableBiMap.of("minimum", "maximum", "product", "algebraicSum", "boundedDifference", "boundedSum");

    private enum Step {
        AND("and", CONJUNCTIONS, "minimum"),
        OR("or", DISJUNCTIONS, "maximum"),
        ACT("activation", CONJUNCTIONS, "minimum"),
        ACCU("accumulation", DISJUNCTIONS, "maximum");

        private final String word;
        private final Map<String, String> options;
        private final String usual;

        Step(String word, Map<String, String> options, String usual) {
            this.word = word;
            this.options = options;
            this.usual = usual;
        }
    }

    private final Map<Step, String> chosen = new EnumMap<>(Step.class);

    /** Reads the rest of a line if it begins with the keyword of an operator, and tells whether it does. */
    boolean read(Token keyword, Tokens tokens) {
        Optional<Step> named =
                Stream.of(Step.values()).filter(step -> keyword.is(step.name())).findFirst();
        named.ifPresent(step -> {
            String operator = choice(step.options, tokens);
            if (!chosen.computeIfAbsent(step, unused -> operator).equals(operator)) {
                throw keyword.error("this " + step + " differs from an earlier one, and a rule base can only have one");
            }
        });
        return named.isPresent();
    }

    /** A line for each that is not the usual one. */
    Stream<String> clauses() {
        Map<Step, String> all = new EnumMap<>(chosen);
        all.computeIfAbsent(Step.OR, unused -> PARTNERS.get(chosen.get(Step.AND)));
        all.computeIfAbsent(Step.AND, unused -> PARTNERS.inverse().get(chosen.get(Step.OR)));
        return all.entrySet().stream()
                .filter(each -> !each.getValue().equals(each.getKey().usual))
                .map(each -> "use " + each.getValue() + " for " + each.getKey().word);
    }

    /** Reads a colon and one of some keywords, and gives our word for that. */
    static String choice(Map<String, String> options, Tokens tokens) {
        tokens.expect(":");
        Token word = tokens.next();
        if (!options.containsKey(word.keyword())) {
            throw word.unexpected("one of " + String.join(", ", new TreeSet<>(options.keySet())));
        }
        return options.get(word.keyword());
    }
}
