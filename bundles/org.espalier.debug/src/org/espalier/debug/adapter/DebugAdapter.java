package org.espalier.debug.adapter;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.debug.Capabilities;
import org.eclipse.lsp4j.debug.ConfigurationDoneArguments;
import org.eclipse.lsp4j.debug.ContinueArguments;
import org.eclipse.lsp4j.debug.ContinueResponse;
import org.eclipse.lsp4j.debug.DataBreakpointInfoArguments;
import org.eclipse.lsp4j.debug.DataBreakpointInfoResponse;
import org.eclipse.lsp4j.debug.DisconnectArguments;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.ExceptionInfoArguments;
import org.eclipse.lsp4j.debug.ExceptionInfoResponse;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.NextArguments;
import org.eclipse.lsp4j.debug.PauseArguments;
import org.eclipse.lsp4j.debug.ReverseContinueArguments;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.ScopesResponse;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetDataBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetDataBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetFunctionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetFunctionBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetVariableArguments;
import org.eclipse.lsp4j.debug.SetVariableResponse;
import org.eclipse.lsp4j.debug.SourceArguments;
import org.eclipse.lsp4j.debug.SourceResponse;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StackTraceResponse;
import org.eclipse.lsp4j.debug.StepBackArguments;
import org.eclipse.lsp4j.debug.StepInArguments;
import org.eclipse.lsp4j.debug.StepOutArguments;
import org.eclipse.lsp4j.debug.Thread;
import org.eclipse.lsp4j.debug.ThreadsResponse;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesResponse;
import org.espalier.debug.events.Agenda;
import org.espalier.debug.events.EventPage;
import org.espalier.debug.events.EventQuery;
import org.espalier.debug.inspection.Overview;
import org.espalier.debug.protocol.Moment;
import org.espalier.debug.protocol.Move;
import org.espalier.debug.protocol.SimulationServer;
import org.espalier.debug.travel.History;
import org.espalier.debug.travel.Stop;
import org.espalier.debug.travel.TestDraft;
import org.espalier.runner.scene.Plots;

/** The server of the Debug Adapter Protocol. It only sorts the requests; the {@link Dispatcher} has them done. */
final class DebugAdapter implements SimulationServer {
    private static final Runnable NOTHING = () -> {};

    private final Dispatcher dispatcher;
    private final Lifecycle lifecycle;
    private final BreakpointRequests breakpoints;

    DebugAdapter(Dispatcher dispatcher, Lifecycle lifecycle) {
        this.dispatcher = dispatcher;
        this.lifecycle = lifecycle;
        this.breakpoints = new BreakpointRequests(lifecycle);
    }

    @Override
    public CompletableFuture<Capabilities> initialize(InitializeRequestArguments client) {
        return dispatcher.submit(() -> lifecycle.meet(client), lifecycle::invite);
    }

    @Override
    public CompletableFuture<Void> launch(Map<String, Object> arguments) {
        return act(() -> lifecycle.launch(Lifecycle.Options.of(arguments)), lifecycle::startIfReady);
    }

    @Override
    public CompletableFuture<Void> attach(Map<String, Object> arguments) {
        return CompletableFuture.failedFuture(Dispatcher.refusal("a simulation can only be launched"));
    }

    @Override
    public CompletableFuture<Void> configurationDone(ConfigurationDoneArguments arguments) {
        return act(lifecycle::configure, lifecycle::startIfReady);
    }

    /** It does not wait its turn, since Java code of the model may never give one. */
    @Override
    public CompletableFuture<Void> disconnect(DisconnectArguments arguments) {
        lifecycle.leave();
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public CompletableFuture<SetBreakpointsResponse> setBreakpoints(SetBreakpointsArguments arguments) {
        return anytime(() -> breakpoints.setLines(arguments));
    }

    @Override
    public CompletableFuture<SetFunctionBreakpointsResponse> setFunctionBreakpoints(
            SetFunctionBreakpointsArguments arguments) {
        return anytime(() -> breakpoints.setFunctions(arguments));
    }

    @Override
    public CompletableFuture<DataBreakpointInfoResponse> dataBreakpointInfo(DataBreakpointInfoArguments arguments) {
        return anytime(() -> breakpoints.describeData(arguments));
    }

    @Override
    public CompletableFuture<SetDataBreakpointsResponse> setDataBreakpoints(SetDataBreakpointsArguments arguments) {
        return anytime(() -> breakpoints.setData(arguments));
    }

    /** A failure always suspends, so there are no filters. */
    @Override
    public CompletableFuture<SetExceptionBreakpointsResponse> setExceptionBreakpoints(
            SetExceptionBreakpointsArguments arguments) {
        return anytime(SetExceptionBreakpointsResponse::new);
    }

    @Override
    public CompletableFuture<SetBreakpointsResponse> setAllBreakpoints(SimulationServer.Breakpoints arguments) {
        return anytime(() -> breakpoints.setAll(arguments));
    }

    @Override
    public CompletableFuture<ThreadsResponse> threads() {
        Thread thread = new Thread();
        thread.setId(THREAD);
        thread.setName("Simulation");
        ThreadsResponse response = new ThreadsResponse();
        response.setThreads(new Thread[] {thread});
        return CompletableFuture.completedFuture(response);
    }

    @Override
    public CompletableFuture<Void> pause(PauseArguments arguments) {
        return act(lifecycle::pause, NOTHING);
    }

    @Override
    public CompletableFuture<ContinueResponse> continue_(ContinueArguments arguments) {
        ContinueResponse response = new ContinueResponse();
        response.setAllThreadsContinued(true);
        return act(lifecycle::suspended, lifecycle::resume).thenApply(unused -> response);
    }

    @Override
    public CompletableFuture<Void> next(NextArguments arguments) {
        return move(Move.by(Move.Unit.STATEMENT, false));
    }

    @Override
    public CompletableFuture<Void> stepIn(StepInArguments arguments) {
        return travel(
                session -> () -> session.navigator().forward(session.goals().statement(Integer.MAX_VALUE)));
    }

    @Override
    public CompletableFuture<Void> stepOut(StepOutArguments arguments) {
        return travel(
                session -> () -> session.navigator().forward(session.goals().out()));
    }

    @Override
    public CompletableFuture<Void> stepBack(StepBackArguments arguments) {
        return move(Move.by(Move.Unit.STATEMENT, true));
    }

    @Override
    public CompletableFuture<Void> reverseContinue(ReverseContinueArguments arguments) {
        return travel(session -> session.navigator()::reverseContinue);
    }

    @Override
    public CompletableFuture<Void> move(Move move) {
        return travel(session -> session.plan(move));
    }

    @Override
    public CompletableFuture<StackTraceResponse> stackTrace(StackTraceArguments arguments) {
        return ask(session -> session.inspector().stackTrace(arguments));
    }

    @Override
    public CompletableFuture<ScopesResponse> scopes(ScopesArguments arguments) {
        return ask(session -> session.inspector().scopes(arguments));
    }

    @Override
    public CompletableFuture<VariablesResponse> variables(VariablesArguments arguments) {
        return ask(session -> session.inspector().variables(arguments));
    }

    @Override
    public CompletableFuture<EvaluateResponse> evaluate(EvaluateArguments arguments) {
        return ask(session -> session.inspector().evaluate(arguments));
    }

    @Override
    public CompletableFuture<SetVariableResponse> setVariable(SetVariableArguments arguments) {
        return ask(session -> session.set(arguments));
    }

    @Override
    public CompletableFuture<SourceResponse> source(SourceArguments arguments) {
        return anytime(() -> {
            SourceResponse response = new SourceResponse();
            response.setContent(Sources.builtIn(arguments.getSourceReference()).text());
            return response;
        });
    }

    @Override
    public CompletableFuture<ExceptionInfoResponse> exceptionInfo(ExceptionInfoArguments arguments) {
        return ask(Session::describeFailure);
    }

    @Override
    public CompletableFuture<Moment> moment() {
        return ask(session -> new Overview(session.execution()).moment());
    }

    @Override
    public CompletableFuture<SimulationServer.Components> components(Children children) {
        return ask(session ->
                new Overview(session.execution()).components(children.component(), children.start(), children.count()));
    }

    @Override
    public CompletableFuture<StackFrame> frame(SimulationServer.Subject subject) {
        return ask(session -> session.inspector().frameOf(subject.component()));
    }

    @Override
    public CompletableFuture<Agenda> agenda(Count count) {
        return ask(session -> new Overview(session.execution()).agenda(count.count()));
    }

    @Override
    public CompletableFuture<PlotStates> plots() {
        return ask(session ->
                new PlotStates(Plots.states(session.execution().hierarchy().root())));
    }

    @Override
    public CompletableFuture<EventPage> events(EventQuery query) {
        return ask(session -> History.consult(session.execution(), history -> history.find(query)));
    }

    @Override
    public CompletableFuture<Chain> causes(Why why) {
        return ask(session -> session.causes(why));
    }

    @Override
    public CompletableFuture<Void> inject(Injection injection) {
        return act(() -> lifecycle.suspended().inject(injection), NOTHING);
    }

    @Override
    public CompletableFuture<Text> test(SimulationServer.Name name) {
        return ask(session -> new Text(TestDraft.write(session.execution(), name.name())));
    }

    private <T> CompletableFuture<T> anytime(Supplier<T> work) {
        return dispatcher.submit(work, NOTHING);
    }

    private <T> CompletableFuture<T> ask(Function<Session, T> question) {
        return anytime(() -> question.apply(lifecycle.suspended()));
    }

    private CompletableFuture<Void> act(Runnable work, Runnable afterAnswer) {
        return dispatcher.submit(
                () -> {
                    work.run();
                    return null;
                },
                afterAnswer);
    }

    private CompletableFuture<Void> travel(Function<Session, Supplier<Stop>> plan) {
        AtomicReference<Supplier<Stop>> move = new AtomicReference<>();
        return act(() -> move.set(plan.apply(lifecycle.suspended())), () -> lifecycle.move(move.get()));
    }
}
