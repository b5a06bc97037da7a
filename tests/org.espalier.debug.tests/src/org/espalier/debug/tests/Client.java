package org.espalier.debug.tests;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.ConfigurationDoneArguments;
import org.eclipse.lsp4j.debug.ContinueArguments;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.NextArguments;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.ReverseContinueArguments;
import org.eclipse.lsp4j.debug.Scope;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.SetVariableArguments;
import org.eclipse.lsp4j.debug.SetVariableResponse;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StepBackArguments;
import org.eclipse.lsp4j.debug.StepInArguments;
import org.eclipse.lsp4j.debug.StepOutArguments;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.Variable;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.espalier.cli.DebugLauncher;
import org.espalier.debug.adapter.AdapterConnection;
import org.espalier.debug.events.Event;
import org.espalier.debug.events.EventFilter;
import org.espalier.debug.events.EventQuery;
import org.espalier.debug.protocol.BreakpointSpec;
import org.espalier.debug.protocol.Moment;
import org.espalier.debug.protocol.Move;
import org.espalier.debug.protocol.SimulationServer;
import org.espalier.debug.snapshots.Album;

/** A client of an adapter that runs in this JVM. Each move waits for its stop. */
final class Client implements IDebugProtocolClient, AutoCloseable {
    private static final int PATIENCE_SECONDS = 90;

    final SimulationServer server;
    private final Pipe requests = Pipe.open();
    private final BlockingQueue<StoppedEventArguments> stops = new LinkedBlockingQueue<>();
    private final Map<String, StringBuffer> printed = new ConcurrentHashMap<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private StoppedEventArguments stop;

    /** Stands at the first event of a run. */
    Client(Album.Policy snapshots, List<String> arguments) throws IOException {
        Pipe answers = Pipe.open();
        threads.execute(() -> AdapterConnection.serve(
                Channels.newInputStream(requests.source()),
                Channels.newOutputStream(answers.sink()),
                (line, warnings) -> new DebugLauncher().prepare(line, warnings).with(snapshots)));
        var connection = org.eclipse.lsp4j.jsonrpc.debug.DebugLauncher.createLauncher(
                this,
                SimulationServer.class,
                Channels.newInputStream(answers.source()),
                Channels.newOutputStream(requests.sink()),
                threads,
                same -> same);
        connection.startListening();
        server = connection.getRemoteProxy();
        get(server.initialize(new InitializeRequestArguments()));
        get(server.launch(Map.of("args", arguments, "stopOnEntry", true)));
        after(server.configurationDone(new ConfigurationDoneArguments()));
    }

    static Client at(Path file, String model, String... flags) throws IOException {
        return new Client(Album.Policy.USUAL, Plain.run(file, model, flags));
    }

    static <T> T get(CompletableFuture<T> answer) {
        return answer.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    }

    static String refusal(CompletableFuture<?> answer) {
        return assertInstanceOf(
                        ResponseErrorException.class,
                        assertThrows(CompletionException.class, () -> get(answer))
                                .getCause())
                .getMessage();
    }

    @Override
    public void stopped(StoppedEventArguments event) {
        stops.add(event);
    }

    @Override
    public void output(OutputEventArguments event) {
        printed.computeIfAbsent(event.getCategory(), unused -> new StringBuffer())
                .append(event.getOutput());
    }

    @Override
    public void close() throws IOException {
        requests.sink().close();
        threads.shutdown();
    }

    String printed(String category) {
        return printed.getOrDefault(category, new StringBuffer()).toString();
    }

    Client after(CompletableFuture<?> request) {
        get(request);
        try {
            stop = stops.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        assertNotNull(stop, () -> "no stop, but " + printed);
        return this;
    }

    StoppedEventArguments stop() {
        return stop;
    }

    Client resume() {
        return after(server.continue_(new ContinueArguments()));
    }

    Client reverse() {
        return after(server.reverseContinue(new ReverseContinueArguments()));
    }

    Client in() {
        return after(server.stepIn(new StepInArguments()));
    }

    Client over() {
        return after(server.next(new NextArguments()));
    }

    Client out() {
        return after(server.stepOut(new StepOutArguments()));
    }

    Client back() {
        return after(server.stepBack(new StepBackArguments()));
    }

    Client move(Move move) {
        return after(server.move(move));
    }

    Client by(Move.Unit unit, boolean backwards) {
        return move(Move.by(unit, backwards));
    }

    List<Breakpoint> breakAt(BreakpointSpec... specs) {
        return List.of(get(server.setAllBreakpoints(new SimulationServer.Breakpoints(List.of(specs))))
                .getBreakpoints());
    }

    Client breakOn(String phrase, String condition, String hits) {
        Breakpoint set = breakAt(BreakpointSpec.parse(phrase, condition, hits)).get(0);
        assertTrue(set.isVerified(), set.getMessage());
        return this;
    }

    Moment moment() {
        return get(server.moment());
    }

    List<StackFrame> stack() {
        return List.of(get(server.stackTrace(new StackTraceArguments())).getStackFrames());
    }

    /** Such as {@code 3 external of stage[0]: Server, line 20}. */
    String where() {
        StackFrame top = stack().get(0);
        return moment().time() + " " + top.getName() + ", line " + top.getLine();
    }

    CompletableFuture<EvaluateResponse> evaluating(String expression) {
        EvaluateArguments arguments = new EvaluateArguments();
        arguments.setExpression(expression);
        arguments.setFrameId(stack().get(0).getId());
        return server.evaluate(arguments);
    }

    String value(String expression) {
        return get(evaluating(expression)).getResult();
    }

    /** The references of a frame's scopes, by name. */
    Map<String, Integer> scopes(StackFrame frame) {
        ScopesArguments arguments = new ScopesArguments();
        arguments.setFrameId(frame.getId());
        return Stream.of(get(server.scopes(arguments)).getScopes())
                .collect(Collectors.toMap(Scope::getName, Scope::getVariablesReference));
    }

    List<Variable> variables(int reference) {
        VariablesArguments arguments = new VariablesArguments();
        arguments.setVariablesReference(reference);
        return List.of(get(server.variables(arguments)).getVariables());
    }

    /** The values in one scope of a frame. */
    Map<String, String> values(StackFrame frame, String scope) {
        Integer reference = scopes(frame).get(scope);
        return reference == null
                ? Map.of()
                : variables(reference).stream().collect(Collectors.toMap(Variable::getName, Variable::getValue));
    }

    StackFrame frameOf(String component) {
        return get(server.frame(new SimulationServer.Subject(component)));
    }

    CompletableFuture<SetVariableResponse> setting(int reference, String name, String value) {
        SetVariableArguments arguments = new SetVariableArguments();
        arguments.setVariablesReference(reference);
        arguments.setName(name);
        arguments.setValue(value);
        return server.setVariable(arguments);
    }

    CompletableFuture<Void> injecting(String component, String port, String value, String time) {
        return server.inject(new SimulationServer.Injection(component, port, value, time));
    }

    List<Event> events(long from, boolean backwards, int count, EventFilter filter) {
        return get(server.events(new EventQuery(from, backwards, count, filter)))
                .events();
    }
}
