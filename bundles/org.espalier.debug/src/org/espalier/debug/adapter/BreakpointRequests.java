package org.espalier.debug.adapter;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.lsp4j.debug.DataBreakpointAccessType;
import org.eclipse.lsp4j.debug.DataBreakpointInfoArguments;
import org.eclipse.lsp4j.debug.DataBreakpointInfoResponse;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetDataBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetDataBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetFunctionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetFunctionBreakpointsResponse;
import org.espalier.debug.inspection.Node;
import org.espalier.debug.protocol.BreakpointSpec;
import org.espalier.debug.protocol.SimulationServer;

/** Reads the protocol's several ways to ask for breakpoints. */
record BreakpointRequests(Lifecycle lifecycle) {
    SetBreakpointsResponse setLines(SetBreakpointsArguments arguments) {
        Sources sources = lifecycle.sources();
        SetBreakpointsResponse response = new SetBreakpointsResponse();
        response.setBreakpoints(lifecycle.setBreakpoints(
                "lines of " + sources.addressOf(arguments.getSource()),
                all(arguments.getBreakpoints()).map(each -> sources.specOf(arguments.getSource(), each))));
        return response;
    }

    SetFunctionBreakpointsResponse setFunctions(SetFunctionBreakpointsArguments arguments) {
        SetFunctionBreakpointsResponse response = new SetFunctionBreakpointsResponse();
        response.setBreakpoints(lifecycle.setBreakpoints(
                Announcer.FUNCTIONS,
                all(arguments.getBreakpoints())
                        .map(each ->
                                BreakpointSpec.parse(each.getName(), each.getCondition(), each.getHitCondition()))));
        return response;
    }

    DataBreakpointInfoResponse describeData(DataBreakpointInfoArguments arguments) {
        Inspector inspector = lifecycle.suspended().inspector();
        Optional<Node.StatePart> part = Optional.ofNullable(arguments.getVariablesReference())
                .flatMap(listing -> inspector.statePart(listing, arguments.getName()));
        if (part.isEmpty()) {
            return new NoDataBreakpoint();
        }
        DataBreakpointInfoResponse response = new DataBreakpointInfoResponse();
        response.setDataId(
                "state " + part.get().variable() + " in " + part.get().component());
        response.setDescription(part.get().component() + "." + part.get().variable());
        response.setAccessTypes(new DataBreakpointAccessType[] {DataBreakpointAccessType.WRITE});
        response.setCanPersist(true);
        return response;
    }

    SetDataBreakpointsResponse setData(SetDataBreakpointsArguments arguments) {
        SetDataBreakpointsResponse response = new SetDataBreakpointsResponse();
        response.setBreakpoints(lifecycle.setBreakpoints(
                Announcer.DATA,
                all(arguments.getBreakpoints())
                        .map(each ->
                                BreakpointSpec.parse(each.getDataId(), each.getCondition(), each.getHitCondition()))));
        return response;
    }

    SetBreakpointsResponse setAll(SimulationServer.Breakpoints arguments) {
        SetBreakpointsResponse response = new SetBreakpointsResponse();
        response.setBreakpoints(lifecycle.setBreakpoints("all", arguments.breakpoints().stream()));
        return response;
    }

    private static <T> Stream<T> all(T[] items) {
        return items == null ? Stream.empty() : Stream.of(items);
    }
}
