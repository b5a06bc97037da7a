package org.espalier.cluster.hosts;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.espalier.engine.Model;
import org.espalier.engine.Simulation;
import org.espalier.runner.Run;
import org.espalier.runtime.remote.Placing;
import org.espalier.runtime.remote.Portable;

/** Executes a run with the components of a placement on their hosts. */
public final class DistributedRun implements Run.Companion {
    private final Run run;
    private final Placement placement;
    private final boolean structureChanges;
    private final Director director;
    private final Set<Placement.Rule> used = new HashSet<>();

    /** The run's model must have been compiled for a coordinator. */
    public DistributedRun(Run run, Placement placement, Hosts hosts, boolean structureChanges) {
        this.run = run;
        this.placement = placement;
        this.structureChanges = structureChanges;
        this.director = new Director(hosts, run.simulationOptions(), run::log);
    }

    public void execute() {
        Placing.during(this::place, () -> run.execute(this));
    }

    @Override
    public void built(Simulation simulation) {
        for (Placement.Rule rule : placement.rules()) {
            String reason = "'" + rule.path() + "' places no component";
            if (!used.contains(rule) && !structureChanges) {
                throw rule.entry().mistake(reason + ": there is none below the root, or it has been placed already");
            } else if (!used.contains(rule)) {
                run.log(rule.entry().place() + ": warning: " + reason + " at the start");
            }
        }
        director.follow(simulation);
    }

    @Override
    public void check() {
        director.requireAllHosts();
    }

    /** The aspect of an entity is no model that a host could name. It stays here, and its parts are placed. */
    private Model place(Model component, String path) {
        Optional<Placement.Rule> rule = placement.ruleFor(path);
        if (rule.isEmpty() || !(component instanceof Portable portable)) {
            return component;
        }
        used.add(rule.get());
        return director.standInFor(component, portable, rule.get().host());
    }
}
