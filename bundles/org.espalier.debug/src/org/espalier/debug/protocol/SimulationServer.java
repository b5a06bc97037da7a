package org.espalier.debug.protocol;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.debug.SetBreakpointsResponse;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.services.IDebugProtocolServer;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.espalier.debug.events.Agenda;
import org.espalier.debug.events.EventPage;
import org.espalier.debug.events.EventQuery;
import org.espalier.debug.events.Explanation;

/** The Debug Adapter Protocol, with the requests that only a simulation has. {@code docs/dap.md} describes them. */
public interface SimulationServer extends IDebugProtocolServer {
    /** The number of the one thread. */
    int THREAD = 1;

    /** Where the run stands. */
    @JsonRequest("espalier/moment")
    CompletableFuture<Moment> moment();

    /** Like the protocol's own steps, it is answered at once and followed by a {@code stopped} event. */
    @JsonRequest("espalier/move")
    CompletableFuture<Void> move(Move move);

    /** Replaces the breakpoints that were set by this request. */
    @JsonRequest("espalier/setBreakpoints")
    CompletableFuture<SetBreakpointsResponse> setAllBreakpoints(Breakpoints breakpoints);

    @JsonRequest("espalier/components")
    CompletableFuture<Components> components(Children children);

    /** A frame in which to look at any component and to evaluate expressions. */
    @JsonRequest("espalier/frame")
    CompletableFuture<StackFrame> frame(Subject subject);

    @JsonRequest("espalier/agenda")
    CompletableFuture<Agenda> agenda(Count count);

    @JsonRequest("espalier/plots")
    CompletableFuture<PlotStates> plots();

    @JsonRequest("espalier/events")
    CompletableFuture<EventPage> events(EventQuery query);

    @JsonRequest("espalier/causes")
    CompletableFuture<Chain> causes(Why why);

    @JsonRequest("espalier/inject")
    CompletableFuture<Void> inject(Injection injection);

    /** The run's inputs and outputs so far, as the text of a model test. */
    @JsonRequest("espalier/test")
    CompletableFuture<Text> test(Name name);

    /** The arguments of {@link #setAllBreakpoints}. */
    record Breakpoints(List<BreakpointSpec> breakpoints) {
        public Breakpoints {
            breakpoints = Objects.requireNonNullElse(breakpoints, List.of());
        }
    }

    /** Some of the components of a coupled model. */
    record Children(String component, int start, int count) {}

    /** A component, and those of its own that were asked for. */
    record Components(ComponentInfo component, List<ComponentInfo> children) {}

    /** A component by its path. */
    record Subject(String component) {}

    /** The most entries that are wanted. */
    record Count(int count) {}

    /** An event, and the longest chain of causes that is wanted. */
    record Why(long event, int count) {}

    /** An event, its first cause, the first cause of that, and so on. */
    record Chain(List<Explanation> links) {}

    /** A message for an input. Its value is an expression, and without a time it is for now. */
    record Injection(String component, String port, String value, String time) {}

    /** What each plot holds, as the text of a JSON object. */
    record PlotStates(List<String> states) {}

    /** The name of a test. */
    record Name(String name) {}

    /** The text of a {@code .devs} file. */
    record Text(String text) {}
}
