package org.espalier.cluster.hosts;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.espalier.engine.Coupled;
import org.espalier.engine.Message;
import org.espalier.engine.MessageType;
import org.espalier.engine.Model;
import org.espalier.engine.ModelException;
import org.espalier.engine.Port;
import org.espalier.engine.Ports;
import org.espalier.engine.Signal;

/**
 * Stands for the rest of the model around a hosted component. It is named after the real root, and the component after
 * the rest of its path, which gives everything inside the path and the random stream that it has in a single process.
 */
final class Shell extends Coupled {
    private static final Ports PORTS = new Ports();

    static final Port<Packet> INPUT = PORTS.input("input", MessageType.object());

    /** Adds a late component as a change of structure, since its random streams depend on that. */
    static final Port<Signal> BIRTH = PORTS.input("birth", MessageType.SIGNAL);

    private final Order.Create order;
    private final Model component;
    private final Border border;
    private final List<Packet> outputs = new ArrayList<>();
    private boolean delivering;

    Shell(Order.Create order, Model component, Border border) {
        super(PORTS);
        this.order = order;
        this.component = component;
        this.border = border;
    }

    @Override
    public String typeName() {
        return order.path().substring(0, order.path().indexOf('.'));
    }

    /** What the component has sent since the last call, in the order of sending. */
    List<Packet> takeOutputs() {
        List<Packet> taken = List.copyOf(outputs);
        outputs.clear();
        return taken;
    }

    @Override
    protected void compose() {
        if (order.late()) {
            onMessage(this, BIRTH, signal -> adopt());
        } else {
            adopt();
        }
    }

    private void adopt() {
        add(order.path().substring(typeName().length() + 1), component);
        relay(this, INPUT, this::deliver);
        Set<String> known = order.blueprint().ports().keySet();
        component.ports().all().stream()
                .filter(port -> !port.isInput() && known.contains(port.name()))
                .forEach(this::collect);
    }

    private void deliver(Message<Packet> message) {
        delivering = true;
        border.unpack(message.value(), component, new Border.Receiver() {
            @Override
            public <T> void take(Port<T> port, T value) {
                message.forward(component, port, value);
            }
        });
        delivering = false;
    }

    private <T> void collect(Port<T> port) {
        relay(component, port, message -> {
            if (delivering) {
                throw new ModelException(component + " passes a message straight from an input to its output '" + port
                        + "', so it cannot be on a host as a whole; place its parts");
            }
            outputs.add(Packet.of(port, message.value()));
        });
    }
}
