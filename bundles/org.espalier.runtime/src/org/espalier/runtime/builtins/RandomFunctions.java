package org.espalier.runtime.builtins;

import java.util.stream.LongStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.espalier.engine.ModelException;
import org.espalier.engine.RandomStream;
import org.espalier.runtime.values.ValueList;

/**
 * Implements {@code random.devs}. A distribution with a closed inverse takes exactly one number from the stream, so
 * that runs with different parameters stay in step; the others come from Commons RNG.
 */
public final class RandomFunctions {
    private static final int FEW_TRIALS = 16;
    private static final double LARGEST_POISSON_MEAN = 1e9;

    private RandomFunctions() {}

    public static double random(RandomStream stream) {
        return stream.nextDouble();
    }

    public static double uniform(RandomStream stream, double low, double high) {
        Checks.require(low <= high && Double.isFinite(high - low), "uniform needs finite ends, low <= high", low, high);
        return low + (high - low) * stream.nextDouble();
    }

    public static long uniformInt(RandomStream stream, long low, long high) {
        Checks.require(low <= high, "uniformInt needs low <= high", low, high);
        if (high < Long.MAX_VALUE) {
            return provider(stream).nextLong(low, high + 1);
        }
        return low == Long.MIN_VALUE ? stream.nextLong() : provider(stream).nextLong(low - 1, high) + 1;
    }

    public static double exponential(RandomStream stream, double mean) {
        Checks.require(mean >= 0, "exponential needs a mean of at least 0", mean);
        return mean * unitExponential(stream);
    }

    public static double normal(RandomStream stream, double mean, double deviation) {
        Checks.require(deviation >= 0, "a deviation must be at least 0", deviation);
        return mean
                + deviation
                        * ZigguratSampler.NormalizedGaussian.of(provider(stream))
                                .sample();
    }

    public static double logNormal(RandomStream stream, double mu, double sigma) {
        return StrictMath.exp(normal(stream, mu, sigma));
    }

    public static double triangular(RandomStream stream, double low, double mode, double high) {
        Checks.require(low <= mode, "triangular needs low <= mode", low, mode);
        Checks.require(mode <= high, "triangular needs mode <= high", mode, high);
        double width = high - low;
        double share = stream.nextDouble();
        return share * width < mode - low
                ? low + Math.sqrt(share * width * (mode - low))
                : high - Math.sqrt((1 - share) * width * (high - mode));
    }

    public static double gamma(RandomStream stream, double shape, double scale) {
        requirePositive("gamma needs a positive shape and scale", shape, scale);
        return AhrensDieterMarsagliaTsangGammaSampler.of(provider(stream), shape, scale)
                .sample();
    }

    public static double erlang(RandomStream stream, long stages, double mean) {
        requirePositive("erlang needs positive stages and mean", stages, mean);
        return gamma(stream, stages, mean / stages);
    }

    public static double beta(RandomStream stream, double alpha, double beta) {
        requirePositive("beta needs a positive alpha and beta", alpha, beta);
        return ChengBetaSampler.of(provider(stream), alpha, beta).sample();
    }

    public static double weibull(RandomStream stream, double shape, double scale) {
        requirePositive("weibull needs a positive shape and scale", shape, scale);
        return scale * StrictMath.pow(unitExponential(stream), 1 / shape);
    }

    public static double pareto(RandomStream stream, double shape, double scale) {
        requirePositive("pareto needs a positive shape and scale", shape, scale);
        return scale * StrictMath.exp(unitExponential(stream) / shape);
    }

    public static boolean bernoulli(RandomStream stream, double p) {
        requireProbability(p);
        return stream.nextDouble() < p;
    }

    /** Halves the trials at the median of their uniform numbers, which is beta distributed (Knuth, TAOCP 3.4.1). */
    public static long binomial(RandomStream stream, long trials, double p) {
        requireProbability(p);
        Checks.require(trials >= 0, "binomial needs at least 0 trials", trials);
        if (trials <= FEW_TRIALS) {
            return LongStream.range(0, trials)
                    .filter(trial -> stream.nextDouble() < p)
                    .count();
        }
        long rank = trials / 2 + 1;
        double median = beta(stream, rank, trials - rank + 1);
        return median >= p
                ? binomial(stream, rank - 1, p / median)
                : rank + binomial(stream, trials - rank, (p - median) / (1 - median));
    }

    public static long geometric(RandomStream stream, double p) {
        Checks.require(p > 0 && p <= 1, "geometric needs 0 < p <= 1", p);
        return MathFunctions.floor(unitExponential(stream) / -StrictMath.log1p(-p));
    }

    public static long poisson(RandomStream stream, double mean) {
        Checks.require(mean >= 0 && mean <= LARGEST_POISSON_MEAN, "poisson needs a mean from 0 to 1e9", mean);
        return mean == 0 ? 0 : PoissonSampler.of(provider(stream), mean).sample();
    }

    public static long discrete(RandomStream stream, ValueList<Double> weights) {
        weights.forEach(weight -> Checks.require(weight >= 0, "a weight must be at least 0", weight));
        double total = weights.sumReals();
        Checks.require(
                total > 0 && Double.isFinite(total), "discrete needs weights with a positive, finite sum", total);
        double point = stream.nextDouble() * total;
        long index = 0;
        for (double reached = weights.get(0); reached <= point && reached < total; reached += weights.get(index)) {
            index++;
        }
        return index;
    }

    public static <T> T choose(RandomStream stream, ValueList<T> values) {
        if (values.isEmpty()) {
            throw new ModelException("choose() from an empty list");
        }
        return values.get(uniformInt(stream, 0, values.size() - 1));
    }

    public static <T> ValueList<T> shuffled(RandomStream stream, ValueList<T> values) {
        ValueList<T> shuffled = ValueList.copyOf(values);
        for (long i = shuffled.size() - 1; i > 0; i--) {
            long other = uniformInt(stream, 0, i);
            T moved = shuffled.get(other);
            shuffled.set(other, shuffled.get(i));
            shuffled.set(i, moved);
        }
        return shuffled;
    }

    private static double unitExponential(RandomStream stream) {
        // The half step keeps the result above zero, so that an infinite mean gives infinity.
        return -StrictMath.log(((stream.nextLong() >>> 12) + 0.5) * 0x1p-52);
    }

    private static UniformRandomProvider provider(RandomStream stream) {
        return stream::nextLong;
    }

    private static void requirePositive(String rule, double first, double second) {
        Checks.require(first > 0 && second > 0 && Double.isFinite(first + second), rule, first, second);
    }

    private static void requireProbability(double p) {
        Checks.require(p >= 0 && p <= 1, "a probability lies from 0 to 1", p);
    }
}
