package org.espalier.benchmark;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.espalier.compiler.ModelCompiler;
import org.espalier.engine.Context;
import org.espalier.engine.RandomStream;
import org.espalier.engine.Simulation;
import org.espalier.engine.SimulationOptions;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.model.devs.Model;
import org.espalier.runner.Settings;
import org.espalier.runtime.ArgumentContext;
import org.espalier.runtime.ModelFactory;

/**
 * Measures one model in a JVM of its own, so that no other model shapes the compiled code. It goes through the
 * ordinary compiler and engine, and prints {@code name: value} lines.
 *
 * <p>Arguments: the folder of the models, the threads, the model, the end time, and {@code name=value} parameters.
 */
public final class Trial {
    private static final long WARM_UP_NANOS = 2_000_000_000;
    private static final long MEASURING_NANOS = 1_000_000_000;

    private final ModelFactory factory;
    private final List<String> parameters;
    private final SimulationOptions options;
    private final double until;

    private record Result(double buildSeconds, double runSeconds, long transitions, long allocatedBytes) {}

    private Trial(String[] arguments) throws IOException {
        factory = compile(Path.of(arguments[0]), arguments[2]);
        options = SimulationOptions.DEFAULT.withThreads(Integer.parseInt(arguments[1]));
        until = Double.parseDouble(arguments[3]);
        parameters = List.of(arguments).subList(4, arguments.length);
    }

    public static void main(String[] arguments) throws IOException {
        Trial trial = new Trial(arguments);
        Result cold = trial.runFor(WARM_UP_NANOS).get(0);
        List<Result> warm = trial.runFor(MEASURING_NANOS);
        warm.sort(Comparator.comparingDouble(Result::runSeconds));
        Result median = warm.get(warm.size() / 2);
        System.out.println("transitions: " + median.transitions());
        System.out.println("run-seconds: " + median.runSeconds());
        System.out.println("allocated-bytes: " + median.allocatedBytes());
        System.out.println("cold-build-seconds: " + cold.buildSeconds());
        System.out.println("bytes-each: " + trial.bytesOfEachAtomic());
    }

    private List<Result> runFor(long nanos) {
        List<Result> results = new ArrayList<>();
        long start = System.nanoTime();
        do {
            results.add(run());
        } while (System.nanoTime() - start < nanos);
        return results;
    }

    private Result run() {
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long start = System.nanoTime();
        try (Simulation simulation = build()) {
            long allocated = thread.getCurrentThreadAllocatedBytes();
            long built = System.nanoTime();
            simulation.runUntil(until);
            return new Result(
                    (built - start) / 1e9,
                    (System.nanoTime() - built) / 1e9,
                    simulation.internalCount() + simulation.externalCount(),
                    thread.getCurrentThreadAllocatedBytes() - allocated);
        }
    }

    /** All that the simulation holds after its run, shared out among its atomic models. */
    private double bytesOfEachAtomic() {
        long before = usedHeap();
        try (Simulation simulation = build()) {
            simulation.runUntil(until);
            return (double) (usedHeap() - before) / simulation.atomicCount();
        }
    }

    private Simulation build() {
        Context context = new ArgumentContext(new RandomStream(0), System.err::println);
        return new Simulation(factory.create(new Settings(parameters, context)), options);
    }

    private static long usedHeap() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static ModelFactory compile(Path folder, String name) throws IOException {
        List<SourceText> sources = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".devs")).toList()) {
                sources.add(new SourceText(file.toString(), Files.readString(file)));
            }
        }
        ModelBase base = ModelBase.of(sources);
        Model root = base.models().stream()
                .filter(model -> model.getName().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no model " + name + " in " + folder));
        return ModelCompiler.compile(base, root, ModelCompiler.runtimeLoader()).load(ModelCompiler.runtimeLoader());
    }
}
