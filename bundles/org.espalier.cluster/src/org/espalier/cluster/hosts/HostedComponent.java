package org.espalier.cluster.hosts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.espalier.engine.Atomic;
import org.espalier.engine.Model;
import org.espalier.engine.Signal;
import org.espalier.engine.Simulation;
import org.espalier.engine.SimulationException;
import org.espalier.engine.SimulationOptions;
import org.espalier.engine.inspection.Internals;
import org.espalier.runner.Failure;
import org.espalier.runner.Run;
import org.espalier.runner.RunFailures;
import org.espalier.runtime.ArgumentContext;
import org.espalier.runtime.bridge.JavaAdapter;
import org.espalier.runtime.remote.HostedFactory;

/** One component on its host: a simulation of its own, which makes a step only when the coordinator's does. */
final class HostedComponent {
    private final HostedFactory factory;
    private final RunFailures failures;
    private final List<String> log = new ArrayList<>();
    private Model component;
    private Shell shell;
    private Simulation simulation;
    private boolean hasSent;

    HostedComponent(HostedFactory factory, RunFailures failures) {
        this.factory = factory;
        this.failures = failures;
    }

    Report carryOut(Order order) {
        try {
            if (order instanceof Order.Create create) {
                create(create);
            } else if (order instanceof Order.Output output) {
                output(output);
            } else {
                transition((Order.Transition) order);
            }
            Optional<Atomic> atomic = atomic();
            return new Report.Done(
                    simulation.nextTick(),
                    atomic.map(Atomic::phase).orElse(""),
                    atomic.isPresent(),
                    shell.takeOutputs(),
                    takeLog());
        } catch (SimulationException e) {
            return new Report.Failed(failures.of(e), takeLog());
        } catch (Failure e) {
            return new Report.Failed(e, takeLog());
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            return new Report.Failed(failures.outsideModel(e, "a hosted component"), takeLog());
        }
    }

    private void create(Order.Create order) {
        SimulationOptions options = order.terms().options().withLog(Run.logTo(log::add));
        component = order.blueprint().build(factory, ArgumentContext.ofRoot(options.seed(), log::add));
        shell = new Shell(order, component, new Border(factory.outline()));
        simulation = new Simulation(shell, options);
        if (order.late()) {
            simulation.injectAtTick(Shell.BIRTH, Signal.SIGNAL, order.tick());
            simulation.step();
        }
    }

    private void output(Order.Output order) {
        order.inputs().forEach(input -> simulation.injectAtTick(Shell.INPUT, input, order.tick()));
        simulation.computeOutputs();
        hasSent = true;
    }

    private void transition(Order.Transition order) {
        if (hasSent) {
            order.inputs().forEach(input -> Internals.INSTANCE.deliver(shell, Shell.INPUT, input));
            simulation.computeTransitions();
        } else {
            order.inputs().forEach(input -> simulation.injectAtTick(Shell.INPUT, input, order.tick()));
            simulation.step();
        }
        hasSent = false;
    }

    private Optional<Atomic> atomic() {
        Model inner =
                component instanceof JavaAdapter adapter ? adapter.components().get(0) : component;
        return inner instanceof Atomic atomic ? Optional.of(atomic) : Optional.empty();
    }

    private List<String> takeLog() {
        List<String> taken = List.copyOf(log);
        log.clear();
        return taken;
    }
}
