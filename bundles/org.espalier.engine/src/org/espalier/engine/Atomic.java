package org.espalier.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.espalier.engine.store.Activity;

/**
 * An atomic DEVS model. Its state is its fields, which only its transitions may change. A transition sets the time
 * advance with {@link #holdFor} or {@link #passivate}. If it does neither, an external transition keeps the pending
 * internal event, and any other leaves the model passive.
 *
 * <p>Transitions of different components may run at the same time, so they must not share anything that changes.
 */
public abstract non-sealed class Atomic extends Model {

    /** The next time of a model whose internal event is being handled. */
    private static final long EXPIRED = -1;

    /** Its number among the simulation's atomic models. */
    int id = DETACHED;

    /** The mailbox of its first input. */
    int firstBox;

    long lastTime;
    long nextTime = Resolution.NEVER;

    protected Atomic(Ports ports) {
        super(ports);
    }

    /** Runs once, when the simulation is built or the component is added to it. */
    protected void start() {}

    /** The output function, which runs just before an internal event. */
    protected void output() {}

    /** The internal transition. */
    protected void internal() {}

    /** The external transition. */
    protected void external() {}

    /** The transition for input that arrives with an internal event. By default the internal transition is first. */
    protected void confluent() {
        internal();
        finishTransition();
        external();
    }

    /** The name of its current phase, for traces and messages. */
    public String phase() {
        return nextTime == Resolution.NEVER ? "passive" : "active";
    }

    /** The tick of its pending internal event, or {@link Resolution#NEVER}. */
    public final long nextTick() {
        return nextTime == EXPIRED ? kernel.now : nextTime;
    }

    /** A body for {@link #confluent} that makes the external transition first. */
    protected final void externalThenInternal() {
        external();
        lastTime = kernel.now;
        nextTime = EXPIRED;
        internal();
    }

    /** Schedules the internal event. The delay is rounded to the nearest tick, but never from positive to zero. */
    protected final void holdFor(double delay) {
        nextTime = delay == 0 ? kernel.now : kernel.after(delay, nextTick());
    }

    protected final void passivate() {
        nextTime = Resolution.NEVER;
    }

    protected final double now() {
        return kernel.resolution.time(kernel.now);
    }

    /** The time since its last transition. */
    protected final double elapsed() {
        return kernel.resolution.time(kernel.now - lastTime);
    }

    /** The time to its pending internal event; infinity if it is passive. */
    protected final double remaining() {
        return nextTime == Resolution.NEVER
                ? Double.POSITIVE_INFINITY
                : kernel.resolution.time(nextTick() - kernel.now);
    }

    protected final <T> void send(Port<T> port, T value) {
        emit(port, port.type().bits(value), port.type().reference(value));
    }

    protected final void send(Port<Signal> port) {
        emit(port, 0, null);
    }

    /** Sends through a port of type {@link MessageType#INT} without boxing. */
    protected final void sendInt(Port<Long> port, long value) {
        emit(typed(port, MessageType.INT), value, null);
    }

    /** Sends through a port of type {@link MessageType#REAL} without boxing. */
    protected final void sendReal(Port<Double> port, double value) {
        emit(typed(port, MessageType.REAL), Double.doubleToRawLongBits(value), null);
    }

    /** The messages that have arrived at a port for this transition, in the order of their senders. */
    protected final <T> List<T> messages(Port<T> port) {
        List<T> values = new ArrayList<>();
        for (int i = 0, count = messageCount(port); i < count; i++) {
            values.add(message(port, i));
        }
        return values;
    }

    protected final int messageCount(Port<?> port) {
        return kernel.mailbox.count(box(port));
    }

    /** One of the messages at a port, without making a list of them. */
    protected final <T> T message(Port<T> port, int index) {
        MessageType<T> type = port.type();
        return type.isObject()
                ? type.value(0, kernel.mailbox.reference(box(port), checked(port, index)))
                : type.value(bits(port, index), null);
    }

    /** One of the messages at a port of type {@link MessageType#INT}, without boxing. */
    protected final long intMessage(Port<Long> port, int index) {
        return bits(typed(port, MessageType.INT), index);
    }

    /** One of the messages at a port of type {@link MessageType#REAL}, without boxing. */
    protected final double realMessage(Port<Double> port, int index) {
        return Double.longBitsToDouble(bits(typed(port, MessageType.REAL), index));
    }

    @Override
    final boolean hasBegun() {
        return id != DETACHED;
    }

    final int box(Port<?> port) {
        if (port.owner() != ports || !port.isInput()) {
            throw new ModelException("'" + port + "' is not an input of " + this);
        }
        return firstBox + port.inputIndex();
    }

    /** Makes the transition for a combination of {@link Activity} flags. */
    final void transition(int activity) {
        if (activity == Activity.INPUT) {
            external();
            lastTime = kernel.now;
            return;
        }
        nextTime = EXPIRED;
        if (activity == Activity.IMMINENT) {
            internal();
        } else {
            confluent();
        }
        finishTransition();
    }

    static <T> Port<T> typed(Port<T> port, MessageType<T> type) {
        if (port.type() != type) {
            throw new ModelException("the port '" + port + "' is not declared with the message type " + type);
        }
        return port;
    }

    private long bits(Port<?> port, int index) {
        return kernel.mailbox.bits(box(port), checked(port, index));
    }

    private int checked(Port<?> port, int index) {
        return Objects.checkIndex(index, messageCount(port));
    }

    private void finishTransition() {
        lastTime = kernel.now;
        if (nextTime == EXPIRED) {
            nextTime = Resolution.NEVER;
        }
    }

    private void emit(Port<?> port, long bits, Object reference) {
        if (port.isInput() || kernel.sender != id) {
            throw new ModelException("a model can only send from its output function, and through an output port");
        }
        kernel.events++;
        kernel.router.route(number(port), bits, reference);
    }
}
