package org.espalier.debug.inspection;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.espalier.compiler.debugging.DebugBuild;
import org.espalier.compiler.debugging.Layout;
import org.espalier.compiler.debugging.Place;
import org.espalier.compiler.debugging.Site;
import org.espalier.debug.run.Execution;
import org.espalier.debug.run.Hierarchy;
import org.espalier.debug.run.Occurrence;
import org.espalier.debug.run.Point;
import org.espalier.engine.Coupled;
import org.espalier.engine.Model;
import org.espalier.engine.SimulationException;
import org.espalier.engine.ZeroTimeLoopException;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.types.Type;
import org.espalier.model.expressions.Function;

/** Makes the stack of a run: the functions that are running, the present event, and the models around its component. */
public final class Frames {
    private static final int MOST_LOOP_MEMBERS = 20;

    private final Execution execution;
    private final DebugBuild build;

    public Frames(Execution execution) {
        this.execution = execution;
        this.build = execution.debuggee().build();
    }

    /** Innermost first. */
    public List<Frame> stack() {
        List<Frame> frames = execution.failure().map(this::ofFailure).orElseGet(this::running);
        if (frames.isEmpty() && execution.hierarchy().root() != null) {
            frames.add(of(execution.hierarchy().root()));
        } else if (!frames.isEmpty() && Iterables.getLast(frames).component() != null) {
            Optional<Coupled> around =
                    Hierarchy.outer(Iterables.getLast(frames).component()).parent();
            for (; around.isPresent(); around = Hierarchy.outer(around.get()).parent()) {
                frames.add(of(around.get()));
            }
        }
        return frames;
    }

    /** A component at its current phase, or at its declaration. */
    public Frame of(Model component) {
        return of(component, label(component), Declarations.phaseOf(component, declarationOf(component)));
    }

    /** What a breakpoint's condition sees at a point. It has no name, and no place unless that is at hand. */
    public Frame at(Point point, Model subject) {
        if (point instanceof Point.Code code) {
            return new Frame(
                    "",
                    subject,
                    code.site().element(),
                    code.site().place(),
                    code.site().locals(),
                    code.locals());
        }
        if (point instanceof Point.Passage<?> passage) {
            List<Site.Local> message = execution.hierarchy().layoutOf(subject).stream()
                    .map(layout -> new Site.Local(
                            "message", layout.portTypes().get(passage.port().name())))
                    .filter(local -> local.type() != null && local.type().kind() != Type.Kind.SIGNAL)
                    .toList();
            return new Frame("", subject, declarationOf(subject), null, message, List.of(passage.value()));
        }
        return new Frame("", subject, declarationOf(subject), null, List.of(), List.of());
    }

    /** What the run is doing, in one word. */
    public String activity() {
        if (execution.halt() == Execution.Halt.END || execution.halt() == Execution.Halt.BOUNDARY) {
            return "end";
        }
        Point activity = execution.stack().activity().orElse(null);
        if (activity instanceof Point.Output) {
            return "output";
        }
        return eventOf(activity)
                .map(event -> event.kind().label())
                .orElse(execution.step() == 0 ? "start" : "structure");
    }

    public static Optional<Occurrence> eventOf(Point point) {
        if (point instanceof Point.Transition transition) {
            return Optional.of(transition.event());
        }
        return point instanceof Point.Done done ? Optional.of(done.event()) : Optional.empty();
    }

    private List<Frame> running() {
        List<Frame> frames = new ArrayList<>();
        if (execution.point().orElse(null) instanceof Point.Passage<?> passage) {
            Frame seen = at(passage, passage.owner());
            EObject port = Declarations.portOf(passage.port().name(), seen.code());
            frames.add(new Frame(
                    "message at " + passage.owner().name() + "." + passage.port(),
                    passage.owner(),
                    seen.code(),
                    build.placeOf(port),
                    seen.variables(),
                    seen.values()));
        }
        Model component = execution.stack().component();
        List<Point.Code> calls = execution.calls();
        calls.forEach(call -> frames.add(of(call, component)));
        boolean inStep = execution.halt() == Execution.Halt.POINT || execution.halt() == Execution.Halt.FAILURE;
        if (inStep
                && component != null
                && (calls.isEmpty() || Iterables.getLast(calls).depth() > 0)) {
            EObject handler = Declarations.handlerOf(
                    component,
                    declarationOf(component),
                    execution.stack().activity().orElse(null));
            frames.add(of(component, activity() + " of " + label(component), handler));
        }
        return frames;
    }

    private List<Frame> ofFailure(SimulationException failure) {
        List<Frame> frames = new ArrayList<>();
        if (failure instanceof ZeroTimeLoopException loop) {
            loop.members().stream().limit(MOST_LOOP_MEMBERS).map(this::of).forEach(frames::add);
            return frames;
        }
        frames.addAll(running());
        if (frames.isEmpty() || frames.get(0).component() != failure.component()) {
            frames.add(0, of(failure.component()));
        }
        build.sourceMap().callsOf(failure.getCause()).stream()
                .findFirst()
                .ifPresent(place -> frames.set(0, frames.get(0).at(Place.parse(place))));
        return frames;
    }

    private Frame of(Point.Code call, Model component) {
        Site site = call.site();
        String name = Ancestors.nearest(site.element(), Function.class)
                .map(function -> function.getName() + "()")
                .orElseGet(() -> (component instanceof Coupled && activity().equals("output") ? "coupling" : activity())
                        + " of " + label(component));
        return new Frame(name, component, site.element(), site.place(), site.locals(), call.locals());
    }

    private Frame of(Model component, String name, EObject element) {
        return new Frame(name, component, element, build.placeOf(element), List.of(), List.of());
    }

    private EObject declarationOf(Model component) {
        return execution
                .hierarchy()
                .layoutOf(component)
                .<EObject>map(Layout::model)
                .orElseGet(execution.debuggee()::root);
    }

    private static String label(Model component) {
        Model outer = Hierarchy.outer(component);
        return outer.parent().isEmpty() ? outer.name() : outer.name() + ": " + outer.typeName();
    }
}
