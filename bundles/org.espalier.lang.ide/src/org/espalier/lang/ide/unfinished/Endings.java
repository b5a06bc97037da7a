package org.espalier.lang.ide.unfinished;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;
import org.espalier.lang.syntax.Sequences;

/** The fewest tokens that finish a text. */
final class Endings {
    /** Stands for any name. */
    static final String NAME = "_unwritten_";

    private static final Map<String, String> SAMPLES = Map.of("ID", NAME, "INT", "0", "REAL", "0.0", "STRING", "\"\"");
    private static final Map<AbstractRule, List<String>> BY_RULE = new HashMap<>();

    static {
        // Rules call one another in cycles, so their shortest texts are improved until none changes.
        List<AbstractRule> rules = GrammarParts.ACCESS.getGrammar().getRules();
        for (boolean improved = true; improved; ) {
            improved = false;
            for (AbstractRule rule : rules) {
                Optional<List<String>> text = rule instanceof TerminalRule
                        ? Optional.ofNullable(SAMPLES.get(rule.getName())).map(List::of)
                        : shortest(rule.getAlternatives());
                if (text.isPresent()
                        && (!BY_RULE.containsKey(rule)
                                || text.get().size() < BY_RULE.get(rule).size())) {
                    BY_RULE.put(rule, text.get());
                    improved = true;
                }
            }
        }
    }

    private Endings() {}

    /** What must follow a token that is read at a place, up to the end of the file. */
    static List<String> after(Reading reading) {
        List<String> tokens = new ArrayList<>();
        for (Reading part = reading; part != null; part = part.outer()) {
            Sequences.laterSiblings(part.element())
                    .forEach(sibling -> tokens.addAll(shortest(sibling).orElseThrow()));
        }
        return tokens;
    }

    private static Optional<List<String>> shortest(AbstractElement element) {
        if (GrammarUtil.isOptionalCardinality(element) || element instanceof Action) {
            return Optional.of(List.of());
        }
        if (element instanceof Keyword keyword) {
            return Optional.of(List.of(keyword.getValue()));
        }
        if (element instanceof RuleCall call) {
            return Optional.ofNullable(GrammarParts.isName(call) ? List.of(NAME) : BY_RULE.get(call.getRule()));
        }
        List<Optional<List<String>>> parts =
                Sequences.partsOf(element).stream().map(Endings::shortest).toList();
        if (!(element instanceof Group)) {
            return parts.stream().flatMap(Optional::stream).min(Comparator.comparingInt(List::size));
        }
        return parts.contains(Optional.empty())
                ? Optional.empty()
                : Optional.of(parts.stream()
                        .flatMap(part -> part.orElseThrow().stream())
                        .toList());
    }
}
