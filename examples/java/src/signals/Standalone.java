package signals;

import org.espalier.engine.Simulation;

/** Builds, feeds, observes and runs a model with nothing but the engine's jar. */
public final class Standalone {
    private Standalone() {}

    public static void main(String[] arguments) {
        MovingAverage model = new MovingAverage(2);
        try (Simulation simulation = new Simulation(model)) {
            simulation.observe(model, MovingAverage.OUT, mean -> System.out.println(simulation.time() + ": " + mean));
            simulation.inject(MovingAverage.IN, 2.0, 1);
            simulation.inject(MovingAverage.IN, 4.0, 2);
            simulation.inject(MovingAverage.IN, 8.0, 3);
            simulation.run();
        }
    }
}
