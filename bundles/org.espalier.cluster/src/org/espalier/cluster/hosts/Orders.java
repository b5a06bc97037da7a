package org.espalier.cluster.hosts;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.espalier.cluster.node.Peer;
import org.espalier.cluster.node.Request;

/** All that one host is asked at a time. */
public final class Orders implements Request<HostService, Orders.Reports> {
    private static final long serialVersionUID = 1L;

    final List<Order> all = new ArrayList<>();

    /** The answer, by the number of each component. */
    public static final class Reports implements Serializable {
        private static final long serialVersionUID = 1L;

        final Map<Integer, Report> byComponent;

        Reports(Map<Integer, Report> byComponent) {
            this.byComponent = byComponent;
        }
    }

    @Override
    public Class<HostService> service() {
        return HostService.class;
    }

    @Override
    public Reports serve(HostService service, Peer coordinator) throws InterruptedException {
        return service.carryOut(this, coordinator.id());
    }
}
