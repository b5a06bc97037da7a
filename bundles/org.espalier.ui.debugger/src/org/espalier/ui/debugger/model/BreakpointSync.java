package org.espalier.ui.debugger.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IBreakpointManager;
import org.eclipse.debug.core.IBreakpointManagerListener;
import org.eclipse.debug.core.model.IBreakpoint;
import org.espalier.debug.protocol.BreakpointSpec;
import org.espalier.debug.protocol.SimulationServer;
import org.espalier.ui.debugger.breakpoints.SimulationBreakpoint;
import org.espalier.ui.workspace.ProjectReferences;

/** Keeps an adapter's breakpoints equal to the workspace's enabled ones. */
final class BreakpointSync implements IBreakpointManagerListener {
    private final IBreakpointManager manager = DebugPlugin.getDefault().getBreakpointManager();
    private final SimulationTarget target;
    private final Consumer<String> warnings;
    private final Map<Integer, IBreakpoint> byId = new ConcurrentHashMap<>();
    private final Set<BreakpointSpec> refused = ConcurrentHashMap.newKeySet();
    private volatile boolean stopped;
    private List<BreakpointSpec> sent = List.of();

    BreakpointSync(SimulationTarget target, Consumer<String> warnings) {
        this.target = target;
        this.warnings = warnings;
    }

    CompletableFuture<Void> start() {
        manager.addBreakpointListener(target);
        manager.addBreakpointManagerListener(this);
        if (stopped) {
            stop();
        }
        return send();
    }

    void stop() {
        stopped = true;
        manager.removeBreakpointListener(target);
        manager.removeBreakpointManagerListener(this);
    }

    boolean any() {
        return !wanted().isEmpty();
    }

    IBreakpoint[] withIds(Integer[] ids) {
        return Stream.ofNullable(ids)
                .flatMap(Stream::of)
                .map(byId::get)
                .filter(Objects::nonNull)
                .toArray(IBreakpoint[]::new);
    }

    @Override
    public void breakpointManagerEnablementChanged(boolean enabled) {
        send();
    }

    /** Two changes must reach the adapter in their order. */
    synchronized CompletableFuture<Void> send() {
        List<SimulationBreakpoint> wanted = wanted();
        List<BreakpointSpec> specs =
                wanted.stream().map(SimulationBreakpoint::spec).toList();
        if (specs.equals(sent)) {
            return CompletableFuture.completedFuture(null);
        }
        sent = specs;
        return target.ask(server -> server.setAllBreakpoints(new SimulationServer.Breakpoints(specs)))
                .thenAccept(response -> {
                    for (int i = 0; i < specs.size(); i++) {
                        byId.put(response.getBreakpoints()[i].getId(), wanted.get(i));
                        if (!response.getBreakpoints()[i].isVerified() && refused.add(specs.get(i))) {
                            warnings.accept("the breakpoint \"" + wanted.get(i).label() + "\" has no effect: "
                                    + response.getBreakpoints()[i].getMessage());
                        }
                    }
                });
    }

    private List<SimulationBreakpoint> wanted() {
        List<IProject> seen = List.copyOf(ProjectReferences.seenBy(target.project()));
        return SimulationBreakpoint.all().stream()
                .filter(breakpoint -> manager.isEnabled() && breakpoint.isActive())
                .filter(breakpoint -> breakpoint
                        .file()
                        .map(file -> seen.contains(file.getProject()))
                        .orElse(true))
                .toList();
    }
}
