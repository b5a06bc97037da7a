package org.espalier.interchange.fcl;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads a term's membership function in either dialect, and gives it in the words of {@code espalier.fuzzy}. */
final class Shapes {
    /** A shape of ours, and for each of its numbers the position of that in the file. */
    private record Pattern(String name, int... positions) {
        int count() {
            return IntStream.of(positions).max().orElseThrow() + 1;
        }
    }

    private static final Map<String, Pattern> PATTERNS = Map.ofEntries(
            Map.entry("TRIAN", new Pattern("Triangle", 0, 1, 2)),
            Map.entry("TRIANGLE", new Pattern("Triangle", 0, 1, 2)),
            Map.entry("TRAPE", new Pattern("Trapezoid", 0, 1, 2, 3)),
            Map.entry("TRAPEZOID", new Pattern("Trapezoid", 0, 1, 2, 3)),
            Map.entry("RECTANGLE", new Pattern("Trapezoid", 0, 0, 1, 1)),
            Map.entry("RAMP", new Pattern("RightShoulder", 0, 1)),
            Map.entry("GAUSS", new Pattern("Gaussian", 0, 1)),
            Map.entry("GAUSSIAN", new Pattern("Gaussian", 0, 1)),
            Map.entry("GBELL", new Pattern("Bell", 2, 0, 1)),
            Map.entry("BELL", new Pattern("Bell", 0, 1, 2)),
            Map.entry("SIGM", new Pattern("Sigmoid", 1, 0)),
            Map.entry("SIGMOID", new Pattern("Sigmoid", 0, 1)),
            Map.entry("CONSTANT", new Pattern("Singleton", 0)));

    private static final Pattern FALLING_RAMP = new Pattern("LeftShoulder", 1, 0);

    private Shapes() {}

    static String read(Tokens tokens) {
        if (tokens.atNumber()) {
            return "Singleton(" + literal(finite(tokens)) + ")";
        }
        if (tokens.peek().is("(")) {
            return points(tokens);
        }
        Token name = tokens.word("a shape, a number or a list of points");
        Pattern named = PATTERNS.get(name.keyword());
        if (named == null) {
            throw name.error("the shape '" + name.text() + "' is not supported; there are "
                    + String.join(", ", new TreeSet<>(PATTERNS.keySet())) + " and lists of points");
        }
        List<Double> numbers = new ArrayList<>();
        while (tokens.atNumber()) {
            numbers.add(finite(tokens));
        }
        if (numbers.size() != named.count()) {
            throw name.error(name.text() + " takes " + named.count() + " numbers, not " + numbers.size());
        }
        Pattern pattern = name.is("RAMP") && numbers.get(0) > numbers.get(1) ? FALLING_RAMP : named;
        return IntStream.of(pattern.positions)
                .mapToObj(i -> literal(numbers.get(i)))
                .collect(Collectors.joining(", ", pattern.name + "(", ")"));
    }

    /** A whole number has no point, unless it is too large for an {@code int}. */
    static String literal(double number) {
        return number == Math.rint(number) && Math.abs(number) < 1e15
                ? Long.toString((long) number)
                : Double.toString(number);
    }

    static double finite(Tokens tokens) {
        Token token = tokens.peek();
        double number = tokens.number();
        if (!Double.isFinite(number)) {
            throw token.unexpected("a finite number");
        }
        return number;
    }

    private static String points(Tokens tokens) {
        StringJoiner points = new StringJoiner(", ", "Points([", "])");
        double last = Double.NEGATIVE_INFINITY;
        while (tokens.peek().is("(")) {
            Token point = tokens.next();
            double x = finite(tokens);
            tokens.expect(",");
            double degree = finite(tokens);
            tokens.expect(")");
            tokens.skip(",");
            if (x < last || degree < 0 || degree > 1) {
                throw point.error("points must go from left to right, with degrees from 0 to 1");
            }
            points.add("[" + literal(x) + ", " + literal(degree) + "]");
            last = x;
        }
        return points.toString();
    }
}
