package org.espalier.engine;

import java.util.Comparator;
import java.util.PriorityQueue;

/** Makes the steps of a run: advances the clock, collects outputs and inputs, and has the transitions made. */
final class Stepper {
    private final Kernel kernel;
    private final Outputs outputs;
    private final Transitions transitions;
    private final LoopGuard loopGuard;
    private final Lookahead lookahead;
    private final PriorityQueue<Injection> injections =
            new PriorityQueue<>(Comparator.comparingLong(Injection::time).thenComparingLong(Injection::order));

    private Stage stage = Stage.BETWEEN_STEPS;
    private long nextInjection = Resolution.NEVER;
    private long injected;
    private long steps;

    private enum Stage {
        BETWEEN_STEPS,
        OUTPUTS_COMPUTED,
        /** In the middle of a step, or left there by a failure. */
        BUSY
    }

    private record Injection(long time, long order, int port, long bits, Object reference) {}

    Stepper(Kernel kernel) {
        this.kernel = kernel;
        this.outputs = new Outputs(kernel);
        this.transitions = new Transitions(kernel);
        this.loopGuard = new LoopGuard(kernel);
        this.lookahead = new Lookahead(kernel);
    }

    long nextTime() {
        return Math.min(kernel.agenda.nextTime(), nextInjection);
    }

    void inject(long time, int port, long bits, Object reference) {
        injections.add(new Injection(time, injected++, port, bits, reference));
        nextInjection = Math.min(nextInjection, time);
    }

    boolean run(long until, long mostSteps) {
        enter(Stage.BETWEEN_STEPS);
        long last = Math.min(until, Resolution.NEVER - 1);
        long made = 0;
        for (long time = nextTime(); time <= last && made < mostSteps; time = nextTime()) {
            outputsAt(time);
            finishStep();
            made++;
        }
        stage = Stage.BETWEEN_STEPS;
        return made > 0;
    }

    boolean computeOutputs() {
        enter(Stage.BETWEEN_STEPS);
        long time = nextTime();
        if (time != Resolution.NEVER) {
            outputsAt(time);
        }
        stage = time == Resolution.NEVER ? Stage.BETWEEN_STEPS : Stage.OUTPUTS_COMPUTED;
        return time != Resolution.NEVER;
    }

    void computeTransitions() {
        enter(Stage.OUTPUTS_COMPUTED);
        finishStep();
        stage = Stage.BETWEEN_STEPS;
    }

    long steps() {
        return steps;
    }

    long internalTransitions() {
        return transitions.internalCount();
    }

    long externalTransitions() {
        return transitions.externalCount();
    }

    void close() {
        transitions.close();
    }

    private void enter(Stage required) {
        if (stage != required) {
            throw new IllegalStateException(
                    stage == Stage.BUSY
                            ? "the simulation has failed, or is in the middle of a step"
                            : "computeOutputs and computeTransitions must alternate");
        }
        stage = Stage.BUSY;
    }

    private void outputsAt(long time) {
        boolean sameInstant = time == kernel.now;
        kernel.now = time;
        steps++;
        if (!sameInstant) {
            loopGuard.timeAdvanced();
            lookahead.timeAdvanced();
        }
        // Classic DEVS has no confluent transition, so input takes a step of its own.
        if (nextInjection == time) {
            deliverInjections();
            if (kernel.options.isClassic()) {
                return;
            }
        }
        kernel.agenda.markImminent();
        if (sameInstant && loopGuard.suspects(kernel.activity.imminentCount())) {
            loopGuard.watch(outputs.listImminent());
        }
        outputs.computeAll();
    }

    private void deliverInjections() {
        while (nextInjection == kernel.now) {
            Injection input = injections.remove();
            nextInjection = injections.isEmpty()
                    ? Resolution.NEVER
                    : injections.element().time();
            kernel.events++;
            kernel.router.inject(input.port(), input.bits(), input.reference());
        }
    }

    private void finishStep() {
        transitions.makeAll();
        kernel.mailbox.clear();
        kernel.structure.applyRequests();
    }
}
