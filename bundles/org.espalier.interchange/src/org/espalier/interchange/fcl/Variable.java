package org.espalier.interchange.fcl;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.espalier.interchange.importing.Draft;
import org.espalier.lang.base.Problem;

/** An input or an output of a function block, with what its FUZZIFY or DEFUZZIFY section has said so far. */
final class Variable {
    private static final Map<String, String> METHODS = Map.of(
            "COG",
            "centroid",
            "COGS",
            "centroid",
            "COA",
            "bisector",
            "MM",
            "meanOfMaxima",
            "LM",
            "firstOfMaxima",
            "RM",
            "lastOfMaxima");

    private record Term(Token name, String shape) {}

    private final Token name;
    private final boolean output;
    private final List<Term> terms = new ArrayList<>();
    private String range = "";
    private String method = "";
    private Optional<String> fallback = Optional.empty();

    Variable(Token name, boolean output) {
        this.name = name;
        this.output = output;
    }

    Token name() {
        return name;
    }

    boolean isOutput() {
        return output;
    }

    boolean defaultsToNaN() {
        return fallback.equals(Optional.of("NAN"));
    }

    Stream<Token> termNames() {
        return terms.stream().map(Term::name);
    }

    /** Reads a line of its section, after the keyword. */
    void read(Token keyword, Tokens tokens) {
        if (keyword.is("TERM")) {
            Token term = tokens.word("the name of a term");
            tokens.expect(":=");
            terms.add(new Term(term, Shapes.read(tokens)));
        } else if (keyword.is("RANGE")) {
            readRange(tokens);
        } else if (output && keyword.is("METHOD")) {
            method = " by " + Operators.choice(METHODS, tokens);
        } else if (output && keyword.is("DEFAULT")) {
            readDefault(tokens);
        } else {
            throw keyword.unexpected(
                    output ? "TERM, RANGE, METHOD, ACCU, DEFAULT or END_DEFUZZIFY" : "TERM, RANGE or END_FUZZIFY");
        }
    }

    void writeTo(Draft draft) {
        String head = "input " + Draft.nameFor(name.text());
        if (output) {
            head = "output " + Draft.nameFor(name.text()) + range + method + " default " + fallback.orElse("none");
            if (fallback.isEmpty()) {
                draft.report(
                        name.origin(),
                        Problem.Severity.WARNING,
                        "'" + name.text() + "' has no DEFAULT, so nothing is sent when no rule fires");
            }
        }
        draft.add(name.origin(), head + " {");
        terms.forEach(term -> draft.add(term.name.origin(), Draft.nameFor(term.name.text()) + ": " + term.shape));
        draft.add(name.origin(), "}");
    }

    private void readRange(Tokens tokens) {
        tokens.expect(":=");
        tokens.expect("(");
        double low = tokens.number();
        tokens.expect("..");
        double high = tokens.number();
        tokens.expect(")");
        range = Double.isFinite(high - low) ? " from " + Shapes.literal(low) + " to " + Shapes.literal(high) : "";
    }

    /** NC means "no change", which is what a port shows that is sent nothing. */
    private void readDefault(Tokens tokens) {
        tokens.expect(":=");
        if (tokens.skip("NC")) {
            fallback = Optional.of("none");
            return;
        }
        fallback = Optional.of(tokens.skip("nan") ? "NAN" : Shapes.literal(Shapes.finite(tokens)));
        if (tokens.skip("|")) {
            tokens.expect("NC");
            fallback = Optional.of("none");
        }
    }
}
