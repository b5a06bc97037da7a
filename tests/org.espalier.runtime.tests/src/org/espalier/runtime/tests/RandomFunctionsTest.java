package org.espalier.runtime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.espalier.engine.RandomStream;
import org.espalier.runtime.builtins.RandomFunctions;
import org.espalier.runtime.values.ValueList;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded samples against each distribution's textbook mean and variance. */
class RandomFunctionsTest {
    private static final int DRAWS = 100_000;

    private static Arguments law(String name, ToDoubleFunction<RandomStream> draw, double mean, double variance) {
        return Arguments.of(name, draw, mean, variance);
    }

    static Stream<Arguments> laws() {
        return Stream.of(
                law("random", RandomFunctions::random, 0.5, 1.0 / 12),
                law("uniform", s -> RandomFunctions.uniform(s, 2, 8), 5, 3),
                law("uniformInt", s -> RandomFunctions.uniformInt(s, 1, 6), 3.5, 35.0 / 12),
                law("exponential", s -> RandomFunctions.exponential(s, 4), 4, 16),
                law("normal", s -> RandomFunctions.normal(s, -1, 3), -1, 9),
                law(
                        "logNormal",
                        s -> RandomFunctions.logNormal(s, 0, 0.5),
                        Math.exp(0.125),
                        (Math.exp(0.25) - 1) * Math.exp(0.25)),
                law("triangular", s -> RandomFunctions.triangular(s, 0, 1, 5), 2, 21.0 / 18),
                law("gamma", s -> RandomFunctions.gamma(s, 3, 2), 6, 12),
                law("thin gamma", s -> RandomFunctions.gamma(s, 0.5, 4), 2, 8),
                law("erlang", s -> RandomFunctions.erlang(s, 4, 2), 2, 1),
                law("beta", s -> RandomFunctions.beta(s, 2, 6), 0.25, 12.0 / (64 * 9)),
                law("weibull", s -> RandomFunctions.weibull(s, 2, 3), 1.5 * Math.sqrt(Math.PI), 9 * (1 - Math.PI / 4)),
                law("pareto", s -> RandomFunctions.pareto(s, 10, 9), 10, 81.0 * 10 / (81 * 8)),
                law("bernoulli", s -> RandomFunctions.bernoulli(s, 0.2) ? 1 : 0, 0.2, 0.16),
                law("binomial", s -> RandomFunctions.binomial(s, 1000, 0.3), 300, 210),
                law("geometric", s -> RandomFunctions.geometric(s, 0.25), 3, 12),
                law("poisson", s -> RandomFunctions.poisson(s, 3), 3, 3),
                law("large poisson", s -> RandomFunctions.poisson(s, 500), 500, 500),
                law("discrete", s -> RandomFunctions.discrete(s, ValueList.of(0.0, 1.0, 0.0, 3.0, 0.0)), 2.5, 0.75),
                law("choose", s -> RandomFunctions.choose(s, ValueList.of(0.0, 10.0)), 5, 25),
                law(
                        "shuffled",
                        s -> RandomFunctions.shuffled(s, ValueList.of(1.0, 2.0, 3.0))
                                .first(),
                        2,
                        2.0 / 3));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("laws")
    void hasItsMeanAndVariance(String name, ToDoubleFunction<RandomStream> draw, double mean, double variance) {
        RandomStream stream = new RandomStream(0).derive(name);
        double[] sample = DoubleStream.generate(() -> draw.applyAsDouble(stream))
                .limit(DRAWS)
                .toArray();
        assertEquals(mean, DoubleStream.of(sample).average().orElseThrow(), 4 * Math.sqrt(variance / DRAWS));
        assertEquals(
                variance,
                DoubleStream.of(sample)
                        .map(x -> (x - mean) * (x - mean))
                        .average()
                        .orElseThrow(),
                0.05 * variance);
    }
}
