package org.espalier.engine;

/**
 * The message that is passing a {@link Relay}. It is valid only during that call.
 *
 * @param <T> the type of its value
 */
public final class Message<T> extends Link {
    private final Coupled owner;
    private final Model from;
    private final Port<T> source;
    private final Relay<T> relay;
    private long bits;
    private Object reference;
    private boolean passing;

    Message(Coupled owner, Model from, Port<T> source, Relay<T> relay) {
        this.owner = owner;
        this.from = from;
        this.source = source;
        this.relay = relay;
    }

    public T value() {
        return source.type().value(bits, reference);
    }

    /** The value from a port of type {@link MessageType#INT}, without boxing. */
    public long intValue() {
        return bits;
    }

    /** The value from a port of type {@link MessageType#REAL}, without boxing. */
    public double realValue() {
        return Double.longBitsToDouble(bits);
    }

    /** Delivers a value, in this step, to a component's input or to an output of the relay's owner. */
    public <V> void forward(Model to, Port<V> target, V value) {
        deliver(to, target, target.type().bits(value), target.type().reference(value));
    }

    public void forwardInt(Model to, Port<Long> target, long value) {
        deliver(to, Atomic.typed(target, MessageType.INT), value, null);
    }

    public void forwardReal(Model to, Port<Double> target, double value) {
        deliver(to, Atomic.typed(target, MessageType.REAL), Double.doubleToRawLongBits(value), null);
    }

    @Override
    void carry(long arrivingBits, Object arrivingReference) {
        if (passing) {
            throw Router.circulating(from, source);
        }
        passing = true;
        bits = arrivingBits;
        reference = arrivingReference;
        try {
            relay.pass(this);
        } catch (RuntimeException | Error e) {
            throw SimulationException.of(owner, e);
        } finally {
            passing = false;
            reference = null;
        }
    }

    private void deliver(Model to, Port<?> target, long forwardedBits, Object forwardedReference) {
        if (!passing) {
            throw new ModelException("a message can only be forwarded while it passes its relay");
        }
        owner.kernel.router.route(owner.targetNumber(from, to, target), forwardedBits, forwardedReference);
    }
}
