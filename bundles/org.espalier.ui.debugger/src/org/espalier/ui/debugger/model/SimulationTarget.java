package org.espalier.ui.debugger.model;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.core.resources.IMarkerDelta;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.core.model.IMemoryBlock;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.lsp4j.debug.ConfigurationDoneArguments;
import org.eclipse.lsp4j.debug.DisconnectArguments;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.OutputEventArgumentsCategory;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.TerminatedEventArguments;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.espalier.debug.protocol.SimulationServer;
import org.espalier.ui.debugger.breakpoints.SimulationBreakpoint;

/** A simulation that runs under {@code espalier dap}. */
public final class SimulationTarget extends Controllable implements IDebugTarget {
    private final ILaunch launch;
    private final IProcess process;
    private final AdapterProcess adapter;
    private final IProject project;
    private final Connection connection;
    private final SimulationThread thread = new SimulationThread(this);
    private final BreakpointSync breakpoints;
    private volatile boolean ended;
    private volatile boolean lost;

    public SimulationTarget(ILaunch launch, IProcess process, AdapterProcess adapter, IProject project) {
        super(null);
        this.launch = launch;
        this.process = process;
        this.adapter = adapter;
        this.project = project;
        this.connection = new Connection(new Listener(), adapter.child());
        this.breakpoints = new BreakpointSync(this, warning -> adapter.print("warning: " + warning + "\n", false));
    }

    /** Without a breakpoint to run to, it stops at the first event. */
    public void start(List<String> arguments) {
        fireCreationEvent();
        connection.listen(this::end);
        InitializeRequestArguments client = new InitializeRequestArguments();
        client.setAdapterID("espalier");
        ask(server -> server.initialize(client))
                .thenCompose(unused ->
                        ask(server -> server.launch(Map.of("args", arguments, "stopOnEntry", !breakpoints.any()))))
                .thenCompose(unused -> breakpoints.start())
                .thenCompose(unused -> ask(server -> server.configurationDone(new ConfigurationDoneArguments())))
                .exceptionally(failure -> {
                    if (failure.getCause() instanceof ResponseErrorException refusal) {
                        adapter.print(refusal.getMessage() + "\n", false);
                        leave();
                    }
                    return null;
                });
    }

    public <T> CompletableFuture<T> ask(Function<SimulationServer, CompletableFuture<T>> request) {
        return connection.ask(request);
    }

    public SimulationThread thread() {
        return thread;
    }

    public IProject project() {
        return project;
    }

    /** Whether its process has ended without being asked to. */
    public boolean isLost() {
        return lost;
    }

    @Override
    public IDebugTarget getDebugTarget() {
        return this;
    }

    @Override
    public ILaunch getLaunch() {
        return launch;
    }

    @Override
    public IProcess getProcess() {
        return process;
    }

    @Override
    public IThread[] getThreads() {
        return ended ? new IThread[0] : new IThread[] {thread};
    }

    @Override
    public boolean hasThreads() {
        return !ended;
    }

    @Override
    public String getName() {
        return launch.getLaunchConfiguration().getName();
    }

    @Override
    public boolean supportsBreakpoint(IBreakpoint breakpoint) {
        return breakpoint instanceof SimulationBreakpoint;
    }

    @Override
    public void breakpointAdded(IBreakpoint breakpoint) {
        breakpoints.send();
    }

    @Override
    public void breakpointRemoved(IBreakpoint breakpoint, IMarkerDelta delta) {
        breakpoints.send();
    }

    @Override
    public void breakpointChanged(IBreakpoint breakpoint, IMarkerDelta delta) {
        breakpoints.send();
    }

    @Override
    public boolean canDisconnect() {
        return false;
    }

    @Override
    public void disconnect() {
        kill();
    }

    @Override
    public boolean isDisconnected() {
        return false;
    }

    @Override
    public boolean supportsStorageRetrieval() {
        return false;
    }

    @Override
    public IMemoryBlock getMemoryBlock(long startAddress, long length) throws DebugException {
        throw new DebugException(Status.error("A simulation has no memory blocks."));
    }

    boolean hasEnded() {
        return ended;
    }

    void kill() {
        adapter.destroy();
    }

    BreakpointSync breakpoints() {
        return breakpoints;
    }

    private void leave() {
        adapter.expectEnd();
        ask(server -> server.disconnect(new DisconnectArguments()));
    }

    private void end() {
        breakpoints.stop();
        lost = adapter.finish();
        thread.forget();
        ended = true;
        if (DebugPlugin.getDefault() != null) {
            fireTerminateEvent();
        }
    }

    /** Hears the adapter on the thread that reads its answers, so it must not wait for one. */
    private final class Listener implements IDebugProtocolClient {
        @Override
        public void stopped(StoppedEventArguments event) {
            thread.stopped(event);
        }

        @Override
        public void output(OutputEventArguments event) {
            if (OutputEventArgumentsCategory.IMPORTANT.equals(event.getCategory())) {
                thread.remark(event.getOutput().strip());
            }
            adapter.print(event.getOutput(), OutputEventArgumentsCategory.STDOUT.equals(event.getCategory()));
        }

        @Override
        public void terminated(TerminatedEventArguments event) {
            leave();
        }
    }
}
