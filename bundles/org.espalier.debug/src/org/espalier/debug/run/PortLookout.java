package org.espalier.debug.run;

import java.util.function.Consumer;
import org.espalier.engine.Model;
import org.espalier.engine.Port;
import org.espalier.engine.inspection.Monitor;

/** Watches the steps that are made at full speed, for messages at the ports that a trigger has picked. */
record PortLookout(Trigger trigger, Consumer<Point> points) implements Monitor {
    @Override
    public boolean watches(Model owner, Port<?> port) {
        return trigger.picks(owner, port);
    }

    @Override
    public <T> void passing(Model owner, Port<T> port, T value) {
        points.accept(new Point.Passage<>(owner, port, value));
    }
}
