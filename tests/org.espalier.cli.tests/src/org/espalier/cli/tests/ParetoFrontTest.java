package org.espalier.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.study.results.Standing;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParetoFrontTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void holdsThoseThatNoOtherBeatsWithTheirTies(int objectives) {
        Random random = new Random(objectives);
        for (int round = 0; round < 100; round++) {
            List<Standing> all = Stream.generate(() -> new Standing(
                            random.nextInt(3),
                            random.ints(objectives, 0, 5).asDoubleStream().toArray()))
                    .limit(1 + random.nextInt(60))
                    .toList();
            assertEquals(
                    all.stream()
                            .filter(each -> all.stream().noneMatch(other -> beats(other, each)))
                            .collect(Collectors.toSet()),
                    Set.copyOf(Standing.front(all, each -> each)));
        }
    }

    private static boolean beats(Standing one, Standing other) {
        DoubleSummaryStatistics leads = IntStream.range(0, one.costs().length)
                .mapToDouble(i -> other.costs()[i] - one.costs()[i])
                .summaryStatistics();
        return one.violations() < other.violations()
                || one.violations() == other.violations() && leads.getMin() >= 0 && leads.getMax() > 0;
    }
}
