package org.espalier.interchange.fcl;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.espalier.interchange.importing.Draft;

/** Reads a rule from its IF on, and gives it in our words. Those have the same precedence, so brackets stay as they are. */
record RuleReader(Tokens tokens, List<Variable> variables) {
    private static final Set<String> HEDGES = Set.of("VERY", "SOMEWHAT", "SELDOM", "EXTREMELY", "ANY");

    /** One rule, unless it concludes twice on one output, which takes a rule for each conclusion. */
    List<String> read() {
        tokens.expect("IF");
        String premise = premise();
        tokens.expect("THEN");
        List<String> conclusions = new ArrayList<>();
        int open = 0;
        do {
            while (tokens.skip("(")) {
                open++;
            }
            conclusions.add(proposition());
            while (open > 0 && tokens.skip(")")) {
                open--;
            }
        } while (tokens.skip(",") || tokens.skip("AND"));
        if (open > 0) {
            throw tokens.peek().unexpected("')'");
        }
        String weight = tokens.skip("WITH") ? " with " + Shapes.literal(Shapes.finite(tokens)) : "";
        long outputs =
                conclusions.stream().map(each -> each.split(" ")[0]).distinct().count();
        return (outputs < conclusions.size() ? conclusions : List.of(String.join(", ", conclusions)))
                .stream()
                        .map(each -> "if " + premise + " then " + each + weight)
                        .toList();
    }

    /** Whether the brackets match is left to the language. */
    private String premise() {
        StringBuilder text = new StringBuilder();
        while (true) {
            while (tokens.peek().is("(") || tokens.peek().is("NOT")) {
                text.append(tokens.next().is("(") ? "(" : "not ");
            }
            text.append(proposition());
            while (tokens.skip(")")) {
                text.append(')');
            }
            if (!tokens.peek().is("AND") && !tokens.peek().is("OR")) {
                return text.toString();
            }
            text.append(tokens.next().is("AND") ? " and " : " or ");
        }
    }

    private String proposition() {
        String name = declared(tokens.word("a variable"), variables.stream().map(Variable::name));
        tokens.expect("IS");
        String verb = tokens.skip("NOT") ? " is not " : " is ";
        Token term = tokens.word("a term");
        List<Token> terms = variables.stream()
                .filter(each -> each.name().text().equals(name))
                .flatMap(Variable::termNames)
                .toList();
        if (HEDGES.contains(term.keyword()) && terms.stream().noneMatch(each -> each.is(term.text()))) {
            throw term.error("the hedge '" + term.text() + "' is not supported; give it a term of its own");
        }
        return Draft.nameFor(name) + verb + Draft.nameFor(declared(term, terms.stream()));
    }

    /** FCL ignores the case of names, so a use takes the spelling of its declaration. */
    private static String declared(Token use, Stream<Token> declarations) {
        return declarations
                .map(Token::text)
                .filter(use::is)
                .min(Comparator.comparing(name -> !name.equals(use.text())))
                .orElse(use.text());
    }
}
