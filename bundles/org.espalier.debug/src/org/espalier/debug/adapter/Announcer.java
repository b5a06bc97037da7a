package org.espalier.debug.adapter;

import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.BreakpointEventArguments;
import org.eclipse.lsp4j.debug.BreakpointEventArgumentsReason;
import org.eclipse.lsp4j.debug.ExitedEventArguments;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.OutputEventArgumentsCategory;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.StoppedEventArgumentsReason;
import org.eclipse.lsp4j.debug.TerminatedEventArguments;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.espalier.debug.breakpoints.Breakpoints;
import org.espalier.debug.protocol.SimulationServer;
import org.espalier.debug.run.Transcript;
import org.espalier.debug.travel.Stop;

/** Sends the protocol's events. */
record Announcer(Supplier<IDebugProtocolClient> client) implements Transcript.Printer {
    static final String FUNCTIONS = "functions";
    static final String DATA = "data";

    private static final Map<String, String> REASONS_BY_GROUP = Map.of(
            FUNCTIONS,
            StoppedEventArgumentsReason.FUNCTION_BREAKPOINT,
            DATA,
            StoppedEventArgumentsReason.DATA_BREAKPOINT);

    @Override
    public void output(String text) {
        print(OutputEventArgumentsCategory.STDOUT, text);
    }

    @Override
    public void log(String text) {
        print(OutputEventArgumentsCategory.STDERR, text);
    }

    @Override
    public void remark(String line) {
        print(OutputEventArgumentsCategory.IMPORTANT, line + "\n");
    }

    void initialized() {
        client.get().initialized();
    }

    void stopped(Stop stop) {
        StoppedEventArguments event = new StoppedEventArguments();
        event.setReason(
                switch (stop.reason()) {
                    case ENTRY -> StoppedEventArgumentsReason.ENTRY;
                    case STEP -> StoppedEventArgumentsReason.STEP;
                    case JUMP -> StoppedEventArgumentsReason.GOTO;
                    case PAUSE -> StoppedEventArgumentsReason.PAUSE;
                    case BREAKPOINT ->
                        REASONS_BY_GROUP.getOrDefault(
                                stop.breakpoints().get(0).group(), StoppedEventArgumentsReason.BREAKPOINT);
                    case FAILURE -> StoppedEventArgumentsReason.EXCEPTION;
                    case END -> "end";
                });
        event.setDescription(stop.description().isEmpty() ? null : stop.description());
        event.setText(stop.reason() == Stop.Reason.FAILURE ? stop.description() : null);
        event.setThreadId(SimulationServer.THREAD);
        event.setAllThreadsStopped(true);
        event.setHitBreakpointIds(
                stop.breakpoints().isEmpty()
                        ? null
                        : stop.breakpoints().stream().map(Breakpoints.Entry::id).toArray(Integer[]::new));
        client.get().stopped(event);
    }

    void changed(Breakpoint breakpoint) {
        BreakpointEventArguments event = new BreakpointEventArguments();
        event.setReason(BreakpointEventArgumentsReason.CHANGED);
        event.setBreakpoint(breakpoint);
        client.get().breakpoint(event);
    }

    void ended(int status) {
        ExitedEventArguments exit = new ExitedEventArguments();
        exit.setExitCode(status);
        client.get().exited(exit);
        client.get().terminated(new TerminatedEventArguments());
    }

    private void print(String category, String text) {
        OutputEventArguments event = new OutputEventArguments();
        event.setCategory(category);
        event.setOutput(text);
        client.get().output(event);
    }
}
