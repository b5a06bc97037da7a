package org.espalier.cluster.node;

import java.util.UUID;
import org.apache.ignite.Ignite;
import org.apache.ignite.cluster.ClusterNode;
import org.apache.ignite.spi.discovery.tcp.internal.TcpDiscoveryNode;
import org.espalier.cluster.settings.Address;

/** A worker, as the other nodes see it. One that is started again is another member. */
public record Member(Peer peer, Address address, Offer offer) {
    static Member of(ClusterNode node, Ignite ignite) {
        String machine = node.addresses().iterator().next();
        int port = ((TcpDiscoveryNode) node).discoveryPort();
        return new Member(
                new IgnitePeer(ignite, node.id()),
                new Address(machine.contains(":") ? "[" + machine + "]" : machine, port, port),
                Offer.of(node));
    }

    public UUID id() {
        return peer.id();
    }
}
