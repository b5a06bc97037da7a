package org.espalier.lang.syntax;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.espalier.lang.lexing.Lexeme;
import org.espalier.lang.lexing.Terminal;
import org.espalier.model.expressions.ExpressionsPackage;

/** Says in a few phrases what may follow a prefix. A rule without a phrase is spelled out as its first tokens. */
final class Expectations {

    static final String NAME = "a name";
    static final String EXPRESSION = "an expression";
    static final String PARAMETER = "a parameter";
    static final String CASE = "a case";
    private static final String TYPE = "a type";
    private static final Set<String> CLOSERS = Set.of("')'", "']'", "'}'", "'>'");

    private static final Map<String, List<String>> PHRASES_BY_RULE = Map.ofEntries(
            Map.entry("Import", List.of()),
            Map.entry("Declaration", List.of("a declaration")),
            Map.entry("Statement", List.of("a statement")),
            Map.entry("StructureStatement", List.of("a component", "a coupling")),
            Map.entry("ScriptStatement", List.of("'at'", "'expect'")),
            Map.entry("TestClause", List.of("'until'")),
            Map.entry("ExperimentClause", List.of("a clause such as 'vary' or 'measure'")),
            Map.entry("AttachedVariable", List.of("a variable")),
            Map.entry("Variant", List.of("a variant")),
            Map.entry("Decision", List.of("a path")),
            Map.entry("Port", List.of("a port")),
            Map.entry("StateVariable", List.of("a state variable")),
            Map.entry("Phase", List.of("a phase")),
            Map.entry("Handler", List.of("a handler")),
            Map.entry("Parameter", List.of(PARAMETER)),
            Map.entry("Case", List.of(CASE)),
            Map.entry("Pattern", List.of("a pattern")),
            Map.entry("Argument", List.of(EXPRESSION)),
            Map.entry("AssignmentOperator", List.of("'='")),
            Map.entry("Literal", List.of("a number")),
            Map.entry("ID", List.of(NAME)),
            Map.entry("INT", List.of("a whole number")),
            Map.entry("REAL", List.of("a number")),
            Map.entry("STRING", List.of("a text")));

    private final Prefix prefix;

    Expectations(Prefix prefix) {
        this.prefix = prefix;
    }

    /** Whether the keyword or symbol may come next in any reading. */
    boolean allows(String spelling) {
        return !prefix.matches(new Lexeme(Terminal.SYMBOL, spelling, 0)).isEmpty();
    }

    /** What the innermost unfinished construct needs. Ways to lengthen something finished would only be noise. */
    List<String> required() {
        List<String> certain = phrases(step -> isUnfinished(step, caller -> !caller.isSpeculative()));
        return certain.isEmpty() ? phrases(step -> isUnfinished(step, caller -> true)) : certain;
    }

    /** The clauses that a finished member or statement could still take. */
    List<String> optionalClauses() {
        return phrases(step -> prefix.completed().contains(step.call())
                && !step.call().isRoot()
                && phraseByType(step.call().rule()).isEmpty());
    }

    /** What the last token named, such as "parameter", if it was the name in a declaration. */
    Optional<String> justNamed() {
        return prefix.completed().stream()
                .flatMap(call -> call.callers().stream())
                .filter(caller -> caller.element().eContainer() instanceof Assignment assignment
                        && "name".equals(assignment.getFeature()))
                .map(caller -> caller.call().rule().getType().getClassifier())
                .filter(type -> type != ExpressionsPackage.Literals.BOUND_VARIABLE)
                .map(type -> type.getName().replaceAll("Type$", "").replaceAll("(?<=.)(?=\\p{Lu})", " "))
                .map(words -> words.toLowerCase(Locale.ROOT))
                .findFirst();
    }

    private List<String> phrases(Predicate<Step> wanted) {
        return prefix.entered().stream()
                .filter(step -> !beginsHere(step.call()))
                .filter(wanted)
                .flatMap(this::phrases)
                .distinct()
                .sorted(Comparator.comparing(CLOSERS::contains))
                .toList();
    }

    private Stream<String> phrases(Step step) {
        if (step.element() instanceof Keyword keyword) {
            return Stream.of("'" + keyword.getValue() + "'");
        }
        if (!(step.element() instanceof RuleCall ruleCall)) {
            return Stream.empty();
        }
        AbstractRule rule = ruleCall.getRule();
        if (PHRASES_BY_RULE.containsKey(rule.getName())) {
            return PHRASES_BY_RULE.get(rule.getName()).stream();
        }
        return phraseByType(rule)
                .map(Stream::of)
                .orElseGet(() -> prefix.entered().stream()
                        .filter(inner -> inner.call().rule() == rule && beginsHere(inner.call()))
                        .flatMap(this::phrases));
    }

    private static Optional<String> phraseByType(AbstractRule rule) {
        if (GrammarUtil.isDatatypeRule(rule)) {
            return Optional.of(NAME);
        }
        if (!(rule.getType().getClassifier() instanceof EClass type)) {
            return Optional.empty();
        }
        // An instantiation is an invocation too, but no expression to a modeler.
        if (type == ExpressionsPackage.Literals.EXPRESSION || type == ExpressionsPackage.Literals.NAME_EXPRESSION) {
            return Optional.of(EXPRESSION);
        }
        return ExpressionsPackage.Literals.TYPE_REFERENCE.isSuperTypeOf(type) ? Optional.of(TYPE) : Optional.empty();
    }

    private boolean beginsHere(Call call) {
        return call.origin() == prefix.position() && !call.isRoot();
    }

    /** Whether a chain of callers leads from the step to the root without passing a call that may end here. */
    private boolean isUnfinished(Step step, Predicate<Step> admissible) {
        Deque<Step> pending = new ArrayDeque<>(List.of(step));
        Set<Call> seen = new HashSet<>();
        while (!pending.isEmpty()) {
            Step current = pending.pop();
            Call call = current.call();
            if (call.isRoot()) {
                return true;
            }
            if (admissible.test(current) && !prefix.completed().contains(call) && seen.add(call)) {
                pending.addAll(call.callers());
            }
        }
        return false;
    }
}
