package org.espalier.debug.adapter;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.lsp4j.debug.ExceptionBreakMode;
import org.eclipse.lsp4j.debug.ExceptionInfoResponse;
import org.eclipse.lsp4j.debug.SetVariableArguments;
import org.eclipse.lsp4j.debug.SetVariableResponse;
import org.espalier.debug.breakpoints.Breakpoints;
import org.espalier.debug.breakpoints.Tripwire;
import org.espalier.debug.events.Event;
import org.espalier.debug.events.Explanation;
import org.espalier.debug.inspection.Formula;
import org.espalier.debug.inspection.Formulas;
import org.espalier.debug.inspection.Frame;
import org.espalier.debug.inspection.Frames;
import org.espalier.debug.inspection.Node;
import org.espalier.debug.inspection.Overview;
import org.espalier.debug.protocol.BreakpointSpec;
import org.espalier.debug.protocol.Move;
import org.espalier.debug.protocol.SimulationServer;
import org.espalier.debug.run.Debuggee;
import org.espalier.debug.run.Execution;
import org.espalier.debug.run.Refusal;
import org.espalier.debug.run.Transcript;
import org.espalier.debug.run.Trigger;
import org.espalier.debug.travel.Goals;
import org.espalier.debug.travel.History;
import org.espalier.debug.travel.Navigator;
import org.espalier.debug.travel.Stop;
import org.espalier.engine.Model;
import org.espalier.engine.Port;
import org.espalier.engine.Signal;
import org.espalier.engine.SimulationException;
import org.espalier.engine.ZeroTimeLoopException;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.types.Type;
import org.espalier.runner.RunFailures;

/** A run that is being debugged, with the parts that move it, look into it and change it. */
final class Session {
    private static final int LONGEST_CHAIN = 1000;

    private final Execution execution;
    private final Breakpoints breakpoints;
    private final Formulas formulas;
    private final Navigator navigator;
    private final Goals goals;
    private final Inspector inspector;
    private final Transcript.Printer printer;

    Session(Debuggee debuggee, Breakpoints breakpoints, Sources sources, Transcript.Printer printer) {
        this.execution = new Execution(debuggee, printer);
        this.breakpoints = breakpoints;
        this.printer = printer;
        this.formulas = new Formulas(execution);
        this.navigator = new Navigator(execution, breakpoints);
        this.goals = new Goals(execution);
        this.inspector = new Inspector(execution, sources, formulas);
    }

    Execution execution() {
        return execution;
    }

    Navigator navigator() {
        return navigator;
    }

    Goals goals() {
        return goals;
    }

    Inspector inspector() {
        return inspector;
    }

    Tripwire install(BreakpointSpec spec) {
        return new Tripwire(Sources.within(execution.debuggee().build().base().sources(), spec), execution, formulas);
    }

    /** Checks a move, and gives what makes it. */
    Supplier<Stop> plan(Move move) {
        if (move.unit() == null) {
            throw new Refusal(
                    "expected a unit: statement, transition, step, instant, component, time, event or change");
        }
        return switch (move.unit()) {
            case STATEMENT -> towards(goals.statement(execution.probe().depth()), move);
            case TRANSITION -> towards(goals.transition(), move);
            case STEP -> towards(goals.step(), move);
            case INSTANT -> towards(goals.instant(), move);
            case COMPONENT ->
                towards(
                        goals.eventOf(
                                pathOf(move),
                                move.time() == null ? 0 : execution.debuggee().tickOf(move.time())),
                        move);
            case TIME -> {
                long tick = execution.debuggee().tickOf(move.time());
                yield () -> navigator.toTime(tick);
            }
            case EVENT -> toEvent(move.event());
            case CHANGE -> {
                String model = execution
                        .hierarchy()
                        .layoutOf(execution.hierarchy().get(move.component()))
                        .map(layout -> ModelBase.qualifiedName(layout.model()))
                        .orElse("");
                Tripwire change = install(BreakpointSpec.on(BreakpointSpec.Kind.STATE, model, move.variable())
                        .in(pathOf(move)));
                yield () -> navigator.toChange(change, move.variable(), move.backwards());
            }
        };
    }

    SetVariableResponse set(SetVariableArguments arguments) {
        Node.StatePart target = inspector
                .statePart(arguments.getVariablesReference(), arguments.getName())
                .filter(part -> part.part() != null)
                .orElseThrow(
                        () -> new Refusal("only a state variable, or a field or an element of one, can be changed"));
        Model component = execution.hierarchy().get(target.component());
        Frame frame = new Frames(execution).of(component);
        Formula changed = formulas.ofChanged(target.variable(), target.part(), arguments.getValue(), frame);
        diverged(execution.edit(component, target.variable(), changed.valueIn(frame)));
        return inspector.reread(arguments.getVariablesReference(), arguments.getName());
    }

    void inject(SimulationServer.Injection injection) {
        Model component = execution.hierarchy().get(injection.component());
        Port<?> port = component
                .ports()
                .find(injection.port())
                .filter(Port::isInput)
                .orElseThrow(() -> new Refusal(component + " has no input '" + injection.port() + "'"));
        boolean now = injection.time() == null || injection.time().isBlank();
        inject(
                component,
                port,
                injection.value(),
                now ? execution.tick() : execution.debuggee().tickOf(injection.time()));
    }

    SimulationServer.Chain causes(SimulationServer.Why why) {
        Optional<Event> current = Optional.ofNullable(
                        new Overview(execution).moment().current())
                .filter(event -> event.id() == why.event());
        return new SimulationServer.Chain(History.consult(
                execution,
                history -> Explanation.chain(
                        history, history.get(why.event()).or(() -> current), Math.min(why.count(), LONGEST_CHAIN))));
    }

    ExceptionInfoResponse describeFailure() {
        SimulationException failure = execution.failure().orElseThrow(() -> new Refusal("the run has not failed here"));
        ExceptionInfoResponse response = new ExceptionInfoResponse();
        response.setExceptionId(failure instanceof ZeroTimeLoopException ? "zero-time loop" : "run-time error");
        response.setDescription(failure.getMessage());
        response.setBreakMode(ExceptionBreakMode.ALWAYS);
        return response;
    }

    /** Whether resuming would lead nowhere. */
    boolean isOver() {
        return execution.halt() == Execution.Halt.FAILURE || execution.hasEnded();
    }

    /** As a plain run words it. */
    Optional<String> failure() {
        return execution
                .failure()
                .map(failure -> new RunFailures(execution.debuggee().build().sourceMap())
                        .of(failure)
                        .getMessage());
    }

    @SuppressWarnings("unchecked") // The expression is checked against the type that the port is declared with.
    private <T> void inject(Model component, Port<T> port, String expression, long tick) {
        Type type = execution
                .debuggee()
                .build()
                .layoutOf(component.getClass())
                .orElseThrow()
                .portTypes()
                .get(port.name());
        Frame frame = new Frames(execution).of(component);
        T value = (T)
                (type.kind() == Type.Kind.SIGNAL
                        ? Signal.SIGNAL
                        : formulas.of(expression, frame, Optional.of(type)).valueIn(frame));
        diverged(execution.inject(component, port, value, tick));
    }

    private void diverged(int dropped) {
        breakpoints.diverge(execution.position());
        if (dropped > 0) {
            printer.remark("The run takes another course from here, so "
                    + (dropped == 1
                            ? "a change that was made by hand later is"
                            : dropped + " changes that were made by hand later are")
                    + " undone.");
        }
    }

    private Supplier<Stop> toEvent(long id) {
        long reached =
                Math.max(execution.lastEvent(), new Overview(execution).moment().event());
        if (id < 1 || id > reached) {
            throw new Refusal(
                    reached == 0 ? "the run has had no event yet" : "the run has only had the events 1 to " + reached);
        }
        return () -> navigator.toEvent(id);
    }

    private Supplier<Stop> towards(Trigger goal, Move move) {
        return () -> move.backwards()
                ? navigator.backward(goal, move.unit() == Move.Unit.STATEMENT)
                : navigator.forward(goal);
    }

    private String pathOf(Move move) {
        return execution.hierarchy().get(move.component()).path();
    }
}
