package org.espalier.debug.breakpoints;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.espalier.compiler.debugging.DebugBuild;
import org.espalier.compiler.debugging.Place;
import org.espalier.compiler.debugging.Site;
import org.espalier.debug.protocol.BreakpointSpec;
import org.espalier.debug.run.Execution;
import org.espalier.debug.run.Point;
import org.espalier.debug.run.Refusal;
import org.espalier.engine.Model;
import org.espalier.lang.structure.Ancestors;
import org.espalier.model.expressions.Declaration;
import org.espalier.model.expressions.Function;

/** Waits for the first statement of a line, or of the next line that has one. */
final class LineWatch implements Watchpoint {
    private final Execution execution;
    private final Place place;
    private final BitSet numbers = new BitSet();
    private final boolean needsComponent;

    LineWatch(BreakpointSpec spec, Execution execution) {
        this.execution = execution;
        DebugBuild build = execution.debuggee().build();
        List<Site> sites = build.sites().stream()
                .filter(site -> site.kind() != Site.Kind.WRITTEN
                        && site.place().source().equals(spec.source()))
                .toList();
        Comparator<Place> order = Comparator.comparingInt(Place::line).thenComparingInt(Place::column);
        Place wanted = new Place(spec.source(), spec.line(), spec.column());
        Site first = sites.stream()
                .filter(site -> order.compare(site.place(), wanted) >= 0)
                .min(Comparator.comparing(Site::place, order))
                .filter(site -> build.placeOf(Ancestors.nearest(site.element(), Declaration.class)
                                        .orElseThrow())
                                .line()
                        <= spec.line())
                .orElseThrow(() -> new Refusal("this run has no code at that line"));
        this.place = first.place();
        sites.stream().filter(site -> site.place().equals(place)).forEach(site -> numbers.set(site.number()));
        // At full speed, a function does not know which component has called it.
        this.needsComponent = Ancestors.nearest(first.element(), Function.class).isPresent()
                && (!spec.instance().isEmpty() || spec.condition().contains("path"));
    }

    @Override
    public boolean firesAt(Point point) {
        return point instanceof Point.Code code && numbers.get(code.site().number());
    }

    @Override
    public boolean needsCloseLook(long step, long tick) {
        return needsComponent;
    }

    @Override
    public void pickSites(boolean[] sites) {
        numbers.stream().forEach(number -> sites[number] = true);
    }

    @Override
    public Model subjectOf(Point point) {
        return execution.isClose() ? execution.stack().component() : ((Point.Code) point).self();
    }

    @Override
    public String describe(Point point) {
        return "breakpoint at line " + place.line();
    }

    @Override
    public Optional<Place> place() {
        return Optional.of(place);
    }
}
