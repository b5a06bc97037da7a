package org.espalier.cluster.hosts;

import java.io.Serializable;
import org.espalier.engine.Port;
import org.espalier.runtime.remote.Packer;

/** A message at a port of a hosted component. */
record Packet(String port, byte[] value) implements Serializable {
    static <T> Packet of(Port<T> port, T value) {
        return new Packet(port.name(), Packer.pack(value));
    }
}
