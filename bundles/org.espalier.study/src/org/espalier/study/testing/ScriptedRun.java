package org.espalier.study.testing;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.espalier.engine.ModelException;
import org.espalier.engine.Port;
import org.espalier.engine.Resolution;
import org.espalier.engine.Simulation;
import org.espalier.runtime.Wiring;
import org.espalier.runtime.probes.Tap;
import org.espalier.runtime.probes.TestScript;
import org.espalier.runtime.values.Printing;
import org.espalier.study.measuring.Taps;
import org.espalier.synthesis.RunTerms;

/** Takes a test's script, and runs a model by it. */
final class ScriptedRun implements TestScript {
    private final Simulation simulation;
    private final Taps taps;
    private final RunTerms terms;
    private final Likeness likeness;
    private final List<Consumer<Simulation>> inputs = new ArrayList<>();
    private final Map<String, Channel<?>> channels = new LinkedHashMap<>();
    private final List<Channel<?>> comparisons = new ArrayList<>();
    private final List<StateCheck> checks = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();
    private long lastMentioned;
    private long tick;

    private record StateCheck(String place, long tick, BooleanSupplier condition, Supplier<String> complaint) {}

    ScriptedRun(Simulation simulation, RunTerms terms, boolean structureChanges) {
        this.simulation = simulation;
        this.taps = new Taps(simulation, structureChanges);
        this.terms = terms;
        this.likeness = new Likeness(terms.tolerance());
    }

    @Override
    public double now() {
        return terms.resolution().time(tick);
    }

    @Override
    public <T> void send(String place, double time, String port, T value) {
        long due = tickOf(time);
        inputs.add(target -> target.injectAtTick(Wiring.port(target.root(), port), value, due));
    }

    @Override
    public <T> void expect(String place, OptionalDouble time, Tap<T> tap, T value) {
        channel(place, tap).expect(exactly(place, tickOf(time), value));
    }

    @Override
    public <T> void expectPassing(String place, OptionalDouble time, Tap<T> tap, Predicate<T> guard, String text) {
        channel(place, tap).expect(new Channel.Expected<>(place, tickOf(time), guard, false, text));
    }

    @Override
    public <T> void expectNothing(String place, Tap<T> tap) {
        channel(place, tap);
    }

    @Override
    public void check(String place, double time, BooleanSupplier condition, Supplier<String> complaint) {
        checks.add(new StateCheck(place, tickOf(time), condition, complaint));
    }

    /** Runs another model on the script's inputs, and expects its outputs of the subject. */
    void expectOutputsOf(Simulation reference, String place, boolean timed) {
        for (Port<?> port : reference.root().ports().all()) {
            if (!port.isInput()) {
                compare(reference, port, place, timed);
            }
        }
        inputs.forEach(input -> input.accept(reference));
        reference.runUntilTick(lastTick());
    }

    /** Gives the earliest thing that went other than expected. */
    Optional<Finding> run() {
        inputs.forEach(input -> input.accept(simulation));
        checks.sort(Comparator.comparingLong(StateCheck::tick));
        for (StateCheck check : checks) {
            taps.runUntil(check.tick());
            tick = check.tick();
            if (!check.condition().getAsBoolean()) {
                findings.add(new Finding(
                        tick,
                        check.place(),
                        "assertion failed at " + terms.resolution().format(tick) + ": "
                                + check.complaint().get()));
                break;
            }
        }
        // After a failed assertion the model is in a state that the rest of the script does not reckon with.
        long end = findings.isEmpty() ? lastTick() : tick;
        taps.runUntil(end);
        for (Channel<?> channel : Iterables.concat(channels.values(), comparisons)) {
            channel.firstDifference(slack(), end == Resolution.NEVER ? simulation.tick() : end)
                    .ifPresent(findings::add);
        }
        return findings.stream().min(Comparator.comparingLong(Finding::tick));
    }

    private <T> void compare(Simulation reference, Port<T> port, String place, boolean timed) {
        Channel<T> channel = new Channel<>(port.name(), place, terms.resolution());
        reference.observe(
                reference.root(),
                port,
                value -> channel.expect(
                        exactly(place, timed ? OptionalLong.of(reference.tick()) : OptionalLong.empty(), value)));
        simulation.observe(
                simulation.root(),
                Wiring.<T>port(simulation.root(), port.name()),
                value -> channel.arrive(simulation.tick(), value));
        comparisons.add(channel);
    }

    private <T> Channel.Expected<T> exactly(String place, OptionalLong due, T value) {
        return new Channel.Expected<>(
                place, due, message -> likeness.test(value, message), true, Channel.argument(value));
    }

    /** A path has one type, so the channel that is kept under its name has that type. */
    @SuppressWarnings("unchecked")
    private <T> Channel<T> channel(String place, Tap<T> tap) {
        return (Channel<T>) channels.computeIfAbsent(tap.name(), name -> {
            Channel<T> channel = new Channel<>(name, place, terms.resolution());
            taps.add(tap, value -> channel.arrive(simulation.tick(), value));
            return channel;
        });
    }

    private long slack() {
        return terms.resolution().ticks(terms.tolerance());
    }

    private long lastTick() {
        return terms.until().isPresent()
                ? terms.resolution().ticks(terms.until().getAsDouble())
                : lastMentioned + Math.min(slack(), Resolution.NEVER - 1 - lastMentioned);
    }

    private OptionalLong tickOf(OptionalDouble time) {
        return time.isPresent() ? OptionalLong.of(tickOf(time.getAsDouble())) : OptionalLong.empty();
    }

    private long tickOf(double time) {
        if (!(time >= 0) || terms.resolution().ticks(time) == Resolution.NEVER) {
            throw new ModelException("the clock has no time " + Printing.text(time));
        }
        long due = terms.resolution().ticks(time);
        if (terms.until().isPresent() && due > lastTick()) {
            throw new ModelException("the time " + Printing.text(time) + " is after 'until'");
        }
        lastMentioned = Math.max(lastMentioned, due);
        return due;
    }
}
