package org.espalier.study.measuring;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.espalier.engine.Resolution;
import org.espalier.engine.Simulation;
import org.espalier.runtime.probes.Instruments;
import org.espalier.runtime.probes.Tap;

/** Takes the measures of one run. */
final class Bench implements Instruments {
    private final Simulation simulation;
    private final Taps taps;
    private final List<Optional<Tally>> tallies;
    private final List<Runnable> readings = new ArrayList<>();
    private final List<BooleanSupplier> stops = new ArrayList<>();
    private final long firstTick;
    private long tick;

    Bench(Simulation simulation, Taps taps, List<Optional<Gauge>> gauges, double warmup) {
        this.simulation = simulation;
        this.taps = taps;
        this.firstTick = simulation.resolution().ticks(warmup);
        this.tallies = gauges.stream()
                .map(gauge -> gauge.map(each -> each.tally(firstTick, simulation.resolution())))
                .toList();
    }

    @Override
    public double now() {
        return simulation.time();
    }

    @Override
    public <T> void observeMessages(int measure, Tap<T> tap, Predicate<T> guard, ToDoubleFunction<T> value) {
        Tally tally = tallies.get(measure).orElseThrow();
        taps.add(tap, message -> {
            if (guard.test(message)) {
                tally.add(simulation.tick(), value.applyAsDouble(message));
            }
        });
    }

    @Override
    public void observeState(int measure, DoubleSupplier value) {
        Tally tally = tallies.get(measure).orElseThrow();
        readings.add(() -> tally.add(tick, value.getAsDouble()));
    }

    @Override
    public void stopWhen(BooleanSupplier condition) {
        stops.add(condition);
    }

    @Override
    public double valueOf(int measure) {
        return tallies.get(measure).map(tally -> tally.valueAt(tick)).orElse(Double.NaN);
    }

    /** Runs to the end, and gives its tick. A model that has fallen idle stays as it is until the last tick, if any. */
    long run(long lastTick) {
        boolean watchesInstants = !readings.isEmpty() || !stops.isEmpty();
        for (long next = watchesInstants ? 0 : lastTick; ; next = simulation.nextTick()) {
            taps.runUntil(next);
            tick = simulation.tick();
            readings.forEach(Runnable::run);
            if (mustStop()) {
                return tick;
            }
            if (simulation.nextTick() > lastTick || simulation.nextTick() == Resolution.NEVER) {
                tick = lastTick == Resolution.NEVER ? tick : lastTick;
                return tick;
            }
        }
    }

    double[] values() {
        return IntStream.range(0, tallies.size()).mapToDouble(this::valueOf).toArray();
    }

    private boolean mustStop() {
        for (BooleanSupplier stop : stops) {
            if (stop.getAsBoolean()) {
                return true;
            }
        }
        return false;
    }
}
