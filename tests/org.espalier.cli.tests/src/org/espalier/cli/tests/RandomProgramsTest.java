package org.espalier.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Seeded random programs that alias and change nested lists in every way, against a plain evaluator that copies on
 * every read. Their expressions nest the forms that need the most care in Java: lambdas, matches and defaults.
 */
class RandomProgramsTest {
    private static final int VARIABLES = 3;
    private static final String DECLARATIONS = """
            record Box(rows: List<List<int>>, again: List<List<int>> = rows)
            function same<T>(x: T): T = x
            function second(a: List<int>, b: List<int> = a): List<int> { var c = b; c.add(7); return c }
            """;

    private final List<List<List<Long>>> variables = new ArrayList<>();
    private SplittableRandom random;
    private int lambdaDepth;

    /** An expression, and the way to work out its value. Every list that it gives has an element. */
    private record Term<T>(String text, Supplier<T> value) {}

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void compiledCodeEqualsPlainCopying(long seed) {
        random = new SplittableRandom(seed);
        StringBuilder program = new StringBuilder(DECLARATIONS);
        List<String> expected = new ArrayList<>();
        for (int function = 0; function < 12; function++) {
            variables.clear();
            program.append("function f" + function + "(): int {\n");
            for (int i = 0; i < VARIABLES; i++) {
                variables.add(copy(List.of(List.of((long) i))));
                program.append("var v" + i + " = [[" + i + "]]\n");
            }
            for (int i = 0; i < 10; i++) {
                program.append(statement()).append("\nlog [v0, v1, v2]\n");
                expected.add(variables.toString());
            }
            program.append("return 0 }\n");
        }
        program.append(IntStream.range(0, 12)
                .mapToObj(i -> "f" + i + "()")
                .collect(Collectors.joining("; ", "atomic M { start { ", " } }")));
        assertEquals(expected, Cli.run(program.toString()).logged(), program::toString);
    }

    /** Gives a statement, having carried it out. */
    private String statement() {
        int target = random.nextInt(VARIABLES);
        int kind = random.nextInt(5);
        if (kind == 0) {
            Term<List<List<Long>>> table = table(3);
            variables.set(target, table.value().get());
            return "v" + target + " = " + table.text();
        }
        if (kind < 3) {
            Term<List<Long>> row = row(3);
            List<Long> value = row.value().get();
            if (kind == 1) {
                variables.get(target).set(0, value);
                return "v" + target + "[0] = " + row.text();
            }
            variables.get(target).add(0, value);
            return "v" + target + ".addFirst(" + row.text() + ")";
        }
        Term<Long> number = number(3);
        long value = number.value().get();
        List<Long> first = variables.get(target).get(0);
        if (kind == 3) {
            first.add(value);
            return "v" + target + "[0].add(" + number.text() + ")";
        }
        first.set(0, first.get(0) + value);
        return "v" + target + "[0][0] += " + number.text();
    }

    private Term<List<List<Long>>> table(int depth) {
        int kind = depth == 0 ? 0 : random.nextInt(7);
        if (kind == 0) {
            int index = random.nextInt(VARIABLES);
            return new Term<>("v" + index, () -> copy(variables.get(index)));
        }
        if (kind == 1) {
            Term<List<Long>> a = row(depth - 1);
            Term<List<Long>> b = row(depth - 1);
            return new Term<>(
                    "[" + a.text() + ", " + b.text() + "]",
                    () -> copy(List.of(a.value().get(), b.value().get())));
        }
        Term<List<List<Long>>> inner = table(depth - 1);
        if (kind == 2) {
            lambdaDepth++;
            Term<List<Long>> each = row(depth - 1);
            lambdaDepth--;
            return new Term<>(
                    inner.text() + ".map(r => " + each.text() + ")",
                    () -> copy(inner.value().get().stream()
                            .map(unused -> each.value().get())
                            .toList()));
        }
        String form = List.of(
                        "same(%s)",
                        "Box(%s).again",
                        "%s.filter(r => true)",
                        "(match some(%s) { case some(t) => t; case none => v0 })")
                .get(kind - 3);
        return new Term<>(form.formatted(inner.text()), inner.value());
    }

    private Term<List<Long>> row(int depth) {
        int kind = depth == 0 ? 0 : random.nextInt(5);
        if (kind < 2) {
            Term<List<List<Long>>> table = table(Math.max(0, depth - 1));
            return new Term<>(
                    table.text() + (kind == 0 ? "[0]" : ".first()"),
                    () -> table.value().get().get(0));
        }
        Term<List<Long>> inner = row(depth - 1);
        if (kind == 2) {
            return new Term<>(
                    "second(" + inner.text() + ")", () -> joined(inner.value().get(), 7));
        }
        Term<Long> number = number(depth - 1);
        return kind == 3
                ? new Term<>(
                        "(" + inner.text() + " + [" + number.text() + "])",
                        () -> joined(inner.value().get(), number.value().get()))
                : new Term<>(
                        "(if " + number.text() + " % 2 == 0 then " + inner.text() + " else [5])",
                        () -> number.value().get() % 2 == 0 ? inner.value().get() : joined(List.of(), 5));
    }

    private Term<Long> number(int depth) {
        int kind = depth == 0 ? 0 : random.nextInt(lambdaDepth > 0 ? 2 : 4);
        if (kind == 0) {
            long literal = random.nextInt(100);
            return new Term<>(Long.toString(literal), () -> literal);
        }
        if (kind == 1) {
            Term<List<Long>> row = row(depth - 1);
            return new Term<>(
                    row.text() + ".sum()",
                    () -> row.value().get().stream().mapToLong(Long::longValue).sum());
        }
        int index = random.nextInt(VARIABLES);
        return new Term<>("(if v%d[0].size() > 1 then v%1$d[0].removeLast() else 0)".formatted(index), () -> {
            List<Long> first = variables.get(index).get(0);
            return first.size() > 1 ? first.remove(first.size() - 1) : 0;
        });
    }

    private static List<Long> joined(List<Long> row, long last) {
        List<Long> longer = new ArrayList<>(row);
        longer.add(last);
        return longer;
    }

    private static List<List<Long>> copy(List<List<Long>> table) {
        return table.stream().<List<Long>>map(ArrayList::new).collect(Collectors.toCollection(ArrayList::new));
    }
}
