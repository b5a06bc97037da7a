package org.espalier.debug.breakpoints;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.espalier.compiler.debugging.Place;
import org.espalier.debug.events.PathPattern;
import org.espalier.debug.inspection.Formula;
import org.espalier.debug.inspection.Formulas;
import org.espalier.debug.inspection.Frame;
import org.espalier.debug.inspection.Frames;
import org.espalier.debug.protocol.BreakpointSpec;
import org.espalier.debug.protocol.HitCondition;
import org.espalier.debug.run.ComponentTest;
import org.espalier.debug.run.Execution;
import org.espalier.debug.run.Hierarchy;
import org.espalier.debug.run.Point;
import org.espalier.debug.run.Position;
import org.espalier.debug.run.Refusal;
import org.espalier.debug.run.Trigger;
import org.espalier.engine.Model;
import org.espalier.engine.Port;
import org.espalier.lang.types.Type;

/** A breakpoint that is set in a run. */
public final class Tripwire implements Trigger {
    private final Execution execution;
    private final Formulas formulas;
    private final Frames frames;
    private final String condition;
    private final Optional<Predicate<Model>> instances;
    private final Watchpoint watchpoint;
    private final Optional<HitCounter> counter;
    private final Map<Surroundings, Formula> conditions = new HashMap<>();
    private boolean reversing;
    private String trouble = "";

    /** What decides the names that a condition sees. */
    private record Surroundings(int site, Class<?> component) {}

    /** Throws a {@link Refusal} if the run has no such thing. */
    public Tripwire(BreakpointSpec spec, Execution execution, Formulas formulas) {
        this.execution = execution;
        this.formulas = formulas;
        this.frames = new Frames(execution);
        this.condition = spec.condition();
        this.instances = Optional.of(spec.instance())
                .filter(paths -> !paths.isEmpty() && spec.kind() != BreakpointSpec.Kind.TIME)
                .map(paths -> new ComponentTest(PathPattern.exactly(paths)::matches));
        if (spec.kind() == null) {
            throw new Refusal(
                    "expected such as 'phase Server.busy', 'port Shop.done', 'state queue in stage[1]' or 'time 12.5'");
        }
        this.watchpoint = switch (spec.kind()) {
            case LINE -> new LineWatch(spec, execution);
            case PHASE -> new PhaseWatch(spec, execution);
            case PORT -> new PortWatch(spec, execution, instances.orElse(any -> true));
            case STATE -> new StateWatch(spec, execution);
            case TIME -> new TimeWatch(execution.debuggee().tickOf(spec.name()), execution);
        };
        this.counter = Optional.of(spec.hitCondition())
                .filter(text -> !text.isEmpty())
                .map(text ->
                        new HitCounter(HitCondition.parse(text).orElseThrow(() -> new Refusal(HitCondition.ADVICE))));
    }

    public Optional<Place> place() {
        return watchpoint.place();
    }

    /** Says why it has fired at a point. */
    public String describe(Point point) {
        return watchpoint.describe(point) + trouble;
    }

    /** A condition that cannot be evaluated stops the run, since going on would hide the mistake. */
    @Override
    public boolean firesAt(Point point) {
        if (!watchpoint.firesAt(point)) {
            return false;
        }
        Model subject = watchpoint.subjectOf(point);
        if (instances.isPresent() && (subject == null || !instances.get().test(subject))) {
            return false;
        }
        try {
            trouble = "";
            return holds(point, subject)
                    && counter.map(hits -> reversing ? hits.hasStoppedAt(execution) : hits.stopsGoingForward(execution))
                            .orElse(true);
        } catch (Refusal e) {
            trouble = "; its condition fails: " + e.getMessage();
            return true;
        }
    }

    @Override
    public boolean needsCloseLook(long step, long tick) {
        return watchpoint.needsCloseLook(step, tick);
    }

    @Override
    public void pickSites(boolean[] sites) {
        watchpoint.pickSites(sites);
    }

    @Override
    public boolean picksPorts() {
        return watchpoint.picksPorts();
    }

    @Override
    public boolean picks(Model owner, Port<?> port) {
        return watchpoint.picks(owner, port);
    }

    void setReversing(boolean value) {
        reversing = value;
    }

    void diverge(Position position) {
        counter.ifPresent(hits -> hits.diverge(position));
    }

    private boolean holds(Point point, Model subject) {
        if (condition.isEmpty()) {
            return true;
        }
        Frame frame = frames.at(point, subject);
        Surroundings key = new Surroundings(
                point instanceof Point.Code code ? code.site().number() : -1,
                subject == null ? null : Hierarchy.inner(subject).getClass());
        return (Boolean) conditions
                .computeIfAbsent(key, unused -> formulas.of(condition, frame, Optional.of(Type.BOOL)))
                .valueIn(frame);
    }
}
