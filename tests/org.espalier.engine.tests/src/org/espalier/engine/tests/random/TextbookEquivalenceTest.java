package org.espalier.engine.tests.random;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.engine.Coupled;
import org.espalier.engine.Model;
import org.espalier.engine.Simulation;
import org.espalier.engine.SimulationListener;
import org.espalier.engine.SimulationOptions;
import org.espalier.engine.tests.random.TextbookSimulator.Step;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** On seeded random hierarchies, the engine does step for step what the textbook simulator does. */
class TextbookEquivalenceTest {
    private static final int LEVELS = 3;
    private static final List<Long> INPUT_TIMES = List.of(0L, 1L, 4L, 5L);

    @ParameterizedTest(name = "classic {0}, dynamic {1}, threads {2}, watched {3}")
    @MethodSource("settings")
    void engineEqualsTextbook(boolean classic, boolean dynamic, int threads, boolean watched) {
        int seeds = threads == 1 ? 150 : 8;
        int mostSteps = threads == 1 ? 150 : 40;
        long transitions = 0;
        int mostThreads = 1;
        for (int seed = 0; seed < seeds; seed++) {
            List<Step> expected = new TextbookSimulator(new Blueprint("root", seed, LEVELS, dynamic), classic)
                    .run(mostSteps, INPUT_TIMES);
            EngineModels models = new EngineModels(threads > 1);
            SimulationOptions options =
                    SimulationOptions.DEFAULT.withClassic(classic).withThreads(threads);
            List<Step> actual =
                    run(models.of(new Blueprint("root", seed, LEVELS, dynamic)), options, watched, mostSteps);
            assertEquals(expected.size(), actual.size(), "steps with seed " + seed);
            for (int i = 0; i < expected.size(); i++) {
                assertEquals(
                        comparable(expected.get(i), watched),
                        comparable(actual.get(i), watched),
                        "seed " + seed + ", step " + i);
                transitions += expected.get(i).transitions().size();
            }
            mostThreads = Math.max(mostThreads, models.threadsUsed());
        }
        assertTrue(transitions > seeds * mostSteps / 2, "the models must be lively, but made " + transitions);
        assertEquals(threads, mostThreads);
    }

    static Stream<Arguments> settings() {
        return IntStream.range(0, 16)
                .mapToObj(bits ->
                        Arguments.of((bits & 1) != 0, (bits & 2) != 0, (bits & 4) == 0 ? 1 : 2, (bits & 8) != 0));
    }

    private static List<Step> run(Model root, SimulationOptions options, boolean watched, int mostSteps) {
        List<String> transitions = new ArrayList<>();
        List<String> messages = new ArrayList<>();
        List<Step> steps = new ArrayList<>();
        try (Simulation simulation = new Simulation(
                root, options.withLog((time, model, text) -> transitions.add(model.path() + " " + text)))) {
            Consumer<Model> observe =
                    model -> Stream.concat(EngineModels.INPUTS.stream(), EngineModels.OUTPUTS.stream())
                            .forEach(port -> simulation.observe(
                                    model, port, value -> messages.add(model.path() + " " + port + " " + value)));
            (watched ? hierarchy(root) : Stream.of(root)).forEach(observe);
            if (watched) {
                simulation.addListener(new SimulationListener() {
                    @Override
                    public void added(Model component, int request) {
                        observe.accept(component);
                    }
                });
            }
            INPUT_TIMES.forEach(time -> simulation.inject(EngineModels.INPUTS.get(0), time, time));
            while (steps.size() < mostSteps && simulation.step()) {
                steps.add(new Step((long) simulation.time(), List.copyOf(transitions), List.copyOf(messages)));
                transitions.clear();
                messages.clear();
            }
        }
        return steps;
    }

    private static Stream<Model> hierarchy(Model model) {
        return Stream.concat(
                Stream.of(model),
                model instanceof Coupled coupled
                        ? coupled.components().stream().flatMap(TextbookEquivalenceTest::hierarchy)
                        : Stream.empty());
    }

    /** Only the order of the messages at one port is defined. */
    private static Step comparable(Step step, boolean watched) {
        return new Step(
                step.time(),
                step.transitions(),
                step.messages().stream()
                        .filter(message -> watched || message.startsWith("root "))
                        .sorted(Comparator.comparing(message -> message.substring(0, message.lastIndexOf(' '))))
                        .toList());
    }
}
