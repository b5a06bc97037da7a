package org.espalier.cluster.hosts;

import java.io.Serializable;
import java.util.List;
import org.espalier.engine.Resolution;
import org.espalier.engine.SimulationOptions;

/** What a coordinator asks of one hosted component. Each order but {@link Remove} is answered by a {@link Report}. */
sealed interface Order extends Serializable {
    /** The component's number in the run. */
    int component();

    /**
     * @param path from the root's name down, since the random streams follow from it
     * @param late whether the run has begun
     */
    record Create(int component, String path, Blueprint blueprint, Terms terms, long tick, boolean late)
            implements Order {}

    /** The first half of a step, for an imminent component. The inputs are those of senders that come before it. */
    record Output(int component, long tick, List<Packet> inputs) implements Order {}

    /** The second half of a step, with the rest of its inputs. */
    record Transition(int component, long tick, List<Packet> inputs) implements Order {}

    record Remove(int component) implements Order {}

    /** The settings of the run. */
    record Terms(long seed, int resolution, boolean classic) implements Serializable {
        static Terms of(SimulationOptions options) {
            return new Terms(options.seed(), options.resolution().exponent(), options.isClassic());
        }

        /** A zero-time loop is for the coordinator to find, which sees all steps. */
        SimulationOptions options() {
            return SimulationOptions.DEFAULT
                    .withSeed(seed)
                    .withResolution(new Resolution(resolution))
                    .withClassic(classic)
                    .withZeroTimeSteps(Long.MAX_VALUE);
        }
    }
}
