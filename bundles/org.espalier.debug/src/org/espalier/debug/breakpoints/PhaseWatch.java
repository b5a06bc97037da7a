package org.espalier.debug.breakpoints;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.espalier.compiler.debugging.Layout;
import org.espalier.compiler.debugging.Site;
import org.espalier.debug.protocol.BreakpointSpec;
import org.espalier.debug.run.Execution;
import org.espalier.debug.run.Hierarchy;
import org.espalier.debug.run.Point;
import org.espalier.engine.Atomic;
import org.espalier.engine.Model;
import org.espalier.model.devs.AtomicModel;
import org.espalier.model.devs.Phase;

/** Waits for a phase to be entered, also from itself. A Java model only shows that its phase has become another. */
final class PhaseWatch implements Watchpoint {
    private final Execution execution;
    private final String phase;
    private final BitSet numbers = new BitSet();
    private final Set<EObject> javaModels = new HashSet<>();

    PhaseWatch(BreakpointSpec spec, Execution execution) {
        this.execution = execution;
        this.phase = spec.name();
        Set<EObject> models = Owners.named(spec.model(), execution).stream()
                .map(Layout::model)
                .collect(Collectors.toSet());
        for (Site site : execution.debuggee().build().sites()) {
            if (site.element() instanceof Phase entered
                    && entered.getName().equals(phase)
                    && models.contains(entered.eContainer())) {
                numbers.set(site.number());
            }
        }
        models.stream()
                .filter(model -> model instanceof AtomicModel atomic && atomic.getJavaName() != null)
                .forEach(javaModels::add);
        if (numbers.isEmpty() && javaModels.isEmpty()) {
            throw Owners.lacking("phase", spec);
        }
    }

    @Override
    public boolean firesAt(Point point) {
        if (point instanceof Point.Done done
                && !javaModels.isEmpty()
                && done.event().changesPhase()) {
            Atomic model = (Atomic) done.event().component();
            return model.phase().equals(phase)
                    && execution
                            .hierarchy()
                            .layoutOf(model)
                            .map(Layout::model)
                            .filter(javaModels::contains)
                            .isPresent();
        }
        return point instanceof Point.Code code && numbers.get(code.site().number());
    }

    @Override
    public boolean needsCloseLook(long step, long tick) {
        return !javaModels.isEmpty();
    }

    @Override
    public void pickSites(boolean[] sites) {
        numbers.stream().forEach(number -> sites[number] = true);
    }

    @Override
    public Model subjectOf(Point point) {
        return point instanceof Point.Code code
                ? code.self()
                : ((Point.Done) point).event().component();
    }

    @Override
    public String describe(Point point) {
        return Hierarchy.outer(subjectOf(point)).name() + " entered the phase " + phase;
    }
}
