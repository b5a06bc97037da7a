package org.espalier.debug.breakpoints;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.espalier.compiler.debugging.Site;
import org.espalier.debug.protocol.BreakpointSpec;
import org.espalier.debug.run.Briefly;
import org.espalier.debug.run.Execution;
import org.espalier.debug.run.Point;
import org.espalier.engine.Model;
import org.espalier.lang.structure.Ancestors;
import org.espalier.model.devs.AtomicModel;

/** Waits for a statement to change a state variable, and stops right after it. */
final class StateWatch implements Watchpoint {
    private final Execution execution;
    private final String variable;
    private final BitSet numbers = new BitSet();

    StateWatch(BreakpointSpec spec, Execution execution) {
        this.execution = execution;
        this.variable = spec.name();
        List<AtomicModel> models = Owners.named(spec.model(), execution).stream()
                .flatMap(layout -> layout.model() instanceof AtomicModel atomic ? Stream.of(atomic) : Stream.empty())
                .filter(model -> model.getVariables().stream()
                        .anyMatch(each -> each.getName().equals(variable)))
                .toList();
        if (models.isEmpty()) {
            throw Owners.lacking("state variable", spec);
        }
        models.forEach(this::pickSitesOf);
    }

    @Override
    public boolean firesAt(Point point) {
        return point instanceof Point.Code code
                && numbers.get(code.site().number())
                && changeAt(code).isPresent();
    }

    @Override
    public void pickSites(boolean[] sites) {
        numbers.stream().forEach(number -> sites[number] = true);
    }

    @Override
    public Model subjectOf(Point point) {
        return ((Point.Code) point).self();
    }

    @Override
    public String describe(Point point) {
        Point.Code code = (Point.Code) point;
        return variable + " changed"
                + changeAt(code)
                        .flatMap(Point.Change::earlier)
                        .map(earlier -> " from " + Briefly.of(earlier))
                        .orElse("")
                + " to " + Briefly.of(execution.hierarchy().read(code.self(), variable));
    }

    /** A change in the head of an {@code if} or a loop shows at whichever site comes next. */
    private void pickSitesOf(AtomicModel model) {
        List<Site> own = execution.debuggee().build().sites().stream()
                .filter(site -> Ancestors.encloses(model, site.element()))
                .toList();
        Set<EObject> writers = own.stream()
                .filter(site -> site.writes().contains(variable))
                .map(Site::element)
                .collect(Collectors.toSet());
        boolean followed = own.stream()
                .filter(site -> site.kind() == Site.Kind.WRITTEN)
                .map(Site::element)
                .collect(Collectors.toSet())
                .containsAll(writers);
        own.stream()
                .filter(site -> !followed || writers.contains(site.element()))
                .forEach(site -> numbers.set(site.number()));
    }

    private Optional<Point.Change> changeAt(Point.Code code) {
        return code.changes().stream()
                .filter(change -> change.variable().equals(variable))
                .findFirst();
    }
}
