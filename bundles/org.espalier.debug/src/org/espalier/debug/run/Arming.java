package org.espalier.debug.run;

import java.util.List;
import java.util.function.Consumer;
import org.espalier.compiler.debugging.Site;
import org.espalier.engine.Simulation;
import org.espalier.engine.inspection.Internals;
import org.espalier.engine.inspection.Monitor;
import org.espalier.runtime.debugging.DebugProbe;

/** Sets the probe and the engine's monitor for a trigger. Most steps need no change, and then it costs next to nothing. */
final class Arming {
    private final DebugProbe probe;
    private final Recorder recorder;
    private final Consumer<Point> points;
    private final boolean[] leadingOn;
    private boolean[] fastSites;
    private boolean[] closeSites;
    private boolean[] armed;
    private Monitor lookout;
    private Simulation watched;
    private Monitor watcher;

    Arming(DebugProbe probe, List<Site> sites, Recorder recorder, Consumer<Point> points) {
        this.probe = probe;
        this.recorder = recorder;
        this.points = points;
        this.leadingOn = new boolean[sites.size()];
        sites.forEach(site -> leadingOn[site.number()] = site.leadsOn());
    }

    void aim(Trigger trigger) {
        fastSites = new boolean[leadingOn.length];
        closeSites = leadingOn.clone();
        trigger.pickSites(fastSites);
        trigger.pickSites(closeSites);
        lookout = trigger.picksPorts() ? new PortLookout(trigger, points) : null;
        // A snapshot may have brought back another monitor.
        watched = null;
    }

    void arm(boolean close) {
        boolean[] sites = close ? closeSites : fastSites;
        if (sites != armed) {
            armed = sites;
            probe.arm(sites, close);
            probe.setAlarm(DebugProbe.NO_ALARM);
        }
    }

    void watch(Simulation simulation, boolean close) {
        Monitor monitor = close ? recorder : lookout;
        if (simulation != watched || monitor != watcher) {
            watched = simulation;
            watcher = monitor;
            Internals.INSTANCE.monitor(simulation, monitor, close);
        }
    }
}
