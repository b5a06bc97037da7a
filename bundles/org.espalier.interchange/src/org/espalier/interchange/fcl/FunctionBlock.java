package org.espalier.interchange.fcl;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.espalier.interchange.importing.Draft;

/** One FUNCTION_BLOCK, which becomes a fuzzy rule base. Semicolons are optional, since one dialect leaves some out. */
final class FunctionBlock {
    private static final Set<String> SECTIONS =
            Set.of("VAR_INPUT", "VAR_OUTPUT", "VAR", "FUZZIFY", "DEFUZZIFY", "RULEBLOCK", "END_FUNCTION_BLOCK");
    private static final Set<String> IN_RULE_BLOCK = Set.of("AND", "OR", "ACT", "ACCU", "RULE", "END_RULEBLOCK");

    private record Rule(Draft.Origin origin, String text) {}

    private final Tokens tokens;
    private final Draft.Origin origin;
    private final String name;
    private final List<Variable> variables = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();
    private final Operators operators = new Operators();

    FunctionBlock(Tokens tokens, String nameIfMissing) {
        this.tokens = tokens;
        origin = tokens.expect("FUNCTION_BLOCK").origin();
        name = optionalName(SECTIONS).orElse(nameIfMissing);
        readUpTo("END_FUNCTION_BLOCK", this::readSection);
    }

    Draft.Origin origin() {
        return origin;
    }

    boolean needsNaN() {
        return variables.stream().anyMatch(Variable::defaultsToNaN);
    }

    void writeTo(Draft draft) {
        draft.add(origin, "fuzzy " + Draft.nameFor(name) + "(fast: bool = false) {");
        draft.add(origin, "atomic when fast");
        operators.clauses().forEach(clause -> draft.add(origin, clause));
        draft.add(origin, "");
        variables.forEach(variable -> variable.writeTo(draft));
        draft.add(origin, "");
        rules.forEach(rule -> draft.add(rule.origin, rule.text));
        draft.add(origin, "}");
    }

    private void readSection(Token keyword) {
        switch (keyword.keyword()) {
            case "VAR_INPUT", "VAR_OUTPUT" -> readUpTo("END_VAR", first -> declare(first, keyword.is("VAR_OUTPUT")));
            case "FUZZIFY", "DEFUZZIFY" -> {
                Variable variable = variableFor(keyword);
                readUpTo("END_" + keyword.keyword(), first -> {
                    if (!(first.is("ACCU") && operators.read(first, tokens))) {
                        variable.read(first, tokens);
                    }
                });
            }
            case "RULEBLOCK" -> {
                optionalName(IN_RULE_BLOCK);
                readUpTo("END_RULEBLOCK", this::readRuleOrOperator);
            }
            default ->
                throw keyword.unexpected("VAR_INPUT, VAR_OUTPUT, FUZZIFY, DEFUZZIFY, RULEBLOCK or END_FUNCTION_BLOCK");
        }
    }

    private void declare(Token first, boolean output) {
        if (first.kind() != Token.Kind.WORD) {
            throw first.unexpected("a variable or END_VAR");
        }
        if (first.is("RANGE") && tokens.peek().is(":=") && !variables.isEmpty()) {
            variables.get(variables.size() - 1).read(first, tokens);
            return;
        }
        variables.add(new Variable(first, output));
        while (tokens.skip(",")) {
            variables.add(new Variable(tokens.word("a variable"), output));
        }
        tokens.expect(":");
        tokens.word("a type, such as REAL");
    }

    private Variable variableFor(Token section) {
        boolean output = section.is("DEFUZZIFY");
        Token wanted = tokens.word("a variable");
        return variables.stream()
                .filter(variable ->
                        variable.isOutput() == output && variable.name().is(wanted.text()))
                .min(Comparator.comparing(variable -> !variable.name().text().equals(wanted.text())))
                .orElseThrow(() -> wanted.error(
                        "'" + wanted.text() + "' is not declared in " + (output ? "VAR_OUTPUT" : "VAR_INPUT")));
    }

    private void readRuleOrOperator(Token keyword) {
        if (keyword.is("RULE")) {
            if (!tokens.skip(":")) {
                tokens.next();
                tokens.expect(":");
            }
            new RuleReader(tokens, variables).read().forEach(rule -> rules.add(new Rule(keyword.origin(), rule)));
        } else if (!operators.read(keyword, tokens)) {
            throw keyword.unexpected("RULE, AND, OR, ACT, ACCU or END_RULEBLOCK");
        }
    }

    /** fuzzylite writes any text as a name, so it is all up to the next keyword. */
    private Optional<String> optionalName(Set<String> followers) {
        StringJoiner words = new StringJoiner("_");
        int line = tokens.peek().origin().line();
        while (tokens.peek().kind() != Token.Kind.END
                && tokens.peek().origin().line() == line
                && !followers.contains(tokens.peek().keyword())) {
            Token part = tokens.next();
            if (part.kind() != Token.Kind.SYMBOL) {
                words.add(part.text());
            }
        }
        return Optional.of(words.toString()).filter(text -> !text.isEmpty());
    }

    /** Gives the reader the first token of each item. */
    private void readUpTo(String end, Consumer<Token> item) {
        while (!tokens.skip(end)) {
            if (!tokens.skip(";")) {
                item.accept(tokens.next());
            }
        }
    }
}
