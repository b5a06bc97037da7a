package org.espalier.cluster.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The example that models a cluster obeys the bottleneck law: the slower of the coordinator and the workers sets the pace. */
class ScalingModelTest {
    @ParameterizedTest
    @CsvSource({"20, 160", "1000, 500"})
    void theRunsOfASecondAreThoseOfTheBottleneck(int workers, double expected) {
        Outcome outcome = Outcome.ofCommand(
                "run",
                Child.ROOT.resolve("examples/cluster").toString(),
                "--model=Cluster",
                "--set=workers=" + workers,
                "--set=length=0.1",
                "--set=workerCost=0.025",
                "--set=coordinatorCost=0.002",
                "--until=30");
        assertEquals(expected, outcome.expect(0, "").out().lines().count() / 30.0, 0.02 * expected);
    }
}
