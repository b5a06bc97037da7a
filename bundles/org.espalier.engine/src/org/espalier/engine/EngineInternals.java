package org.espalier.engine;

import java.util.List;
import org.espalier.engine.inspection.Internals;
import org.espalier.engine.inspection.Monitor;

/** Opens the engine to a debugger and to distributed runs. */
final class EngineInternals implements Internals {
    @Override
    public void monitor(Simulation simulation, Monitor monitor, boolean listens) {
        Kernel kernel = simulation.root().kernel;
        if (kernel.monitor == monitor && kernel.listeners.contains(monitor) == listens) {
            return;
        }
        kernel.listeners.remove(kernel.monitor);
        kernel.monitor = monitor;
        if (listens) {
            kernel.listeners.add(monitor);
        }
        kernel.listening = !kernel.listeners.isEmpty();
        kernel.routes.forgetAll();
    }

    @Override
    public long eventCount(Simulation simulation) {
        return simulation.root().kernel.events;
    }

    @Override
    public boolean hasBegun(Model component) {
        return component.hasBegun();
    }

    @Override
    public long lastTick(Atomic model) {
        return model.lastTime;
    }

    @Override
    public <T> List<T> messages(Atomic model, Port<T> input) {
        return model.hasBegun() && model.kernel.mailbox.has(model.box(input)) ? model.messages(input) : List.of();
    }

    @Override
    public <T> void inject(Simulation simulation, Model owner, Port<T> input, T value, long tick) {
        simulation.schedule(owner, input, value, tick);
    }

    @Override
    public <T> void deliver(Model owner, Port<T> input, T value) {
        owner.kernel.router.route(
                owner.number(input), input.type().bits(value), input.type().reference(value));
    }

    @Override
    public void holdUntil(Atomic model, long tick) {
        model.nextTime = tick;
    }
}
