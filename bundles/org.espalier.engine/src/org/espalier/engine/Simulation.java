package org.espalier.engine;

import java.util.function.Consumer;

/**
 * One run of a model, which is a function of the model, its inputs and the options alone. Use it from one thread at
 * a time. After a {@link SimulationException} it can be inspected, but not stepped.
 */
public final class Simulation implements AutoCloseable {
    private final Model root;
    private final Kernel kernel;
    private final Stepper stepper;

    /** Builds the hierarchy under a model that has not been used before, and starts its atomic models at time 0. */
    public Simulation(Model root, SimulationOptions options) {
        this.root = root;
        this.kernel = new Kernel(options);
        this.stepper = new Stepper(kernel);
        kernel.structure.build(root);
    }

    public Simulation(Model root) {
        this(root, SimulationOptions.DEFAULT);
    }

    public Model root() {
        return root;
    }

    public Resolution resolution() {
        return kernel.resolution;
    }

    /** The time of the latest step. */
    public double time() {
        return kernel.resolution.time(kernel.now);
    }

    /** The tick of the latest step. */
    public long tick() {
        return kernel.now;
    }

    /** The tick of the next step, or {@link Resolution#NEVER} if nothing is left to happen. */
    public long nextTick() {
        return stepper.nextTime();
    }

    /** Makes the next step, if there is one: outputs, transitions, and then changes of structure. */
    public boolean step() {
        return stepper.run(Resolution.NEVER, 1);
    }

    /** Makes the first half of the next step, if there is one. Its messages are delivered, but no state changes. */
    public boolean computeOutputs() {
        return stepper.computeOutputs();
    }

    /** Completes the step that {@link #computeOutputs} began. */
    public void computeTransitions() {
        stepper.computeTransitions();
    }

    /** Steps until nothing is left to happen. */
    public void run() {
        runUntilTick(Resolution.NEVER);
    }

    /** Makes all steps up to and including a time. */
    public void runUntil(double time) {
        runUntilTick(ticks(time));
    }

    /** Makes all steps up to and including a tick. */
    public void runUntilTick(long tick) {
        stepper.run(tick, Long.MAX_VALUE);
    }

    /** Makes at most this many of the steps up to and including a tick, and tells whether it made any. */
    public boolean runUntilTick(long tick, long mostSteps) {
        return stepper.run(tick, mostSteps);
    }

    /** Schedules a message for an input of the root, now or later. It joins the first step still to come at its time. */
    public <T> void inject(Port<T> input, T value, double time) {
        injectAtTick(input, value, ticks(time));
    }

    public <T> void injectAtTick(Port<T> input, T value, long tick) {
        if (input.owner() != root.ports || !input.isInput()) {
            throw new IllegalArgumentException("'" + input + "' is not an input of " + root);
        }
        if (tick < kernel.now || tick == Resolution.NEVER) {
            throw new IllegalArgumentException("an input cannot come in the past, or after the clock's end");
        }
        schedule(root, input, value, tick);
    }

    <T> void schedule(Model owner, Port<T> input, T value, long tick) {
        stepper.inject(
                tick,
                owner.number(input),
                input.type().bits(value),
                input.type().reference(value));
    }

    /** Watches the messages at any port of any component, coupled ones included. */
    public <T> void observe(Model model, Port<T> port, Consumer<? super T> observer) {
        if (model.kernel != kernel || !model.exists()) {
            throw new IllegalArgumentException("that model is not a part of this simulation");
        }
        kernel.routes.observe(model.number(port), new Link() {
            @Override
            void carry(long bits, Object reference) {
                observer.accept(port.type().value(bits, reference));
            }
        });
    }

    public void addListener(SimulationListener listener) {
        kernel.listeners.add(listener);
        kernel.listening = true;
        kernel.routes.forgetAll();
    }

    /** The number of atomic models that exist now. */
    public int atomicCount() {
        return kernel.structure.atomicCount();
    }

    /** The steps begun so far. */
    public long stepCount() {
        return stepper.steps();
    }

    /** The internal transitions so far, confluent ones included. */
    public long internalCount() {
        return stepper.internalTransitions();
    }

    /** The external transitions so far, confluent ones included. */
    public long externalCount() {
        return stepper.externalTransitions();
    }

    /** The messages that have reached atomic models so far. */
    public long messageCount() {
        return kernel.mailbox.total();
    }

    /** Ends its threads, if it has any. */
    @Override
    public void close() {
        stepper.close();
    }

    private long ticks(double time) {
        if (!(time >= 0)) {
            throw new IllegalArgumentException("a time cannot be " + time);
        }
        return kernel.resolution.ticks(time);
    }
}
