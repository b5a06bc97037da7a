package org.espalier.cluster.node;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import org.espalier.cluster.settings.Address;
import org.espalier.cluster.settings.Cluster;

/** The one address to which a node binds all its sockets. Without it, Ignite would try each of the machine's. */
final class LocalAddress {
    private LocalAddress() {}

    static InetAddress ofWorker(Cluster cluster) throws IOException {
        return resolve(cluster.own());
    }

    /** That from which this machine reaches the first worker. Connecting a datagram socket sends nothing. */
    static InetAddress ofCoordinator(Cluster cluster) throws IOException {
        Address first = cluster.workers().get(0);
        if (first.isLoopback()) {
            return resolve(first);
        }
        try (DatagramSocket probe = new DatagramSocket()) {
            probe.connect(resolve(first), first.firstPort());
            return probe.getLocalAddress();
        }
    }

    /** Many machines take their own name for a loopback address, at which no other could reach them. */
    private static InetAddress resolve(Address address) throws IOException {
        InetAddress found = InetAddress.getByName(address.machine());
        if (found.isLoopbackAddress() && !address.isLoopback()) {
            throw new IOException(address.machine() + " means " + found.getHostAddress()
                    + " on this machine; write the address at which the others reach it");
        }
        return found;
    }
}
