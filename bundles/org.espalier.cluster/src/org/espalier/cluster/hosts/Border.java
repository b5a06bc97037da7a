package org.espalier.cluster.hosts;

import java.util.HashMap;
import java.util.Map;
import org.espalier.engine.Model;
import org.espalier.engine.Port;
import org.espalier.runtime.Wiring;
import org.espalier.runtime.remote.ModelOutline;

/** The ports of a kind of model, at which {@link Packet}s become messages again. */
final class Border {
    private final Map<String, ModelOutline.Slot<?>> slots = new HashMap<>();

    /** Takes a message. */
    interface Receiver {
        <T> void take(Port<T> port, T value);
    }

    Border(ModelOutline outline) {
        outline.ports().forEach(slot -> slots.put(slot.name(), slot));
    }

    void unpack(Packet packet, Model owner, Receiver receiver) {
        unpack(slots.get(packet.port()), packet, owner, receiver);
    }

    private static <T> void unpack(ModelOutline.Slot<T> slot, Packet packet, Model owner, Receiver receiver) {
        receiver.take(Wiring.<T>port(owner, packet.port()), slot.unpack(packet.value()));
    }
}
